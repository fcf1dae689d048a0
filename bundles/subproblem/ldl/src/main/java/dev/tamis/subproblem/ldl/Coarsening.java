package dev.tamis.subproblem.ldl;

import org.jspecify.annotations.Nullable;

/**
 * A graph in which pairs of the vertices of a finer one are merged.
 *
 * @param edgeWeights how many original edges each edge stands for
 * @param coarseOf the vertex into which each finer vertex went
 */
record Coarsening(Graph graph, int[] edgeWeights, int[] coarseOf) {
    /** Merges each vertex along its heaviest free edge, unless the pair would weigh more than {@code mostWeight}. */
    static Coarsening byHeavyEdges(Graph fine, int @Nullable [] edgeWeights, int mostWeight) {
        int[] mates = Ints.none(fine.size());
        int[] weights = fine.weights();
        for (int v = 0; v < mates.length; v++) {
            if (mates[v] >= 0) {
                continue;
            }
            int mate = v;
            long heaviest = 0;
            long mateWeight = 1;
            for (int k = fine.starts()[v]; k < fine.starts()[v + 1]; k++) {
                int u = fine.neighbours()[k];
                long edge = edgeWeights == null ? 1 : edgeWeights[k];
                // Relative to the neighbour's weight, so that vertices grow evenly.
                if (mates[u] < 0
                        && edge * mateWeight > heaviest * weights[u]
                        && weights[u] + weights[v] <= mostWeight) {
                    heaviest = edge;
                    mateWeight = weights[u];
                    mate = u;
                }
            }
            mates[v] = mate;
            mates[mate] = v;
        }
        return byPairs(fine, edgeWeights, mates);
    }

    /** Merges each vertex with its mate, which may be itself. Edges without weights count one each. */
    static Coarsening byPairs(Graph fine, int @Nullable [] edgeWeights, int[] mates) {
        int[] coarseOf = new int[fine.size()];
        int size = 0;
        for (int v = 0; v < coarseOf.length; v++) {
            coarseOf[v] = mates[v] < v ? coarseOf[mates[v]] : size++;
        }
        int[] starts = new int[size + 1];
        int[] weights = new int[size];
        int[] neighbours = new int[fine.arcs()];
        int[] sums = new int[fine.arcs()];
        int[] slots = Ints.none(size);
        int end = 0;
        for (int v = 0; v < coarseOf.length; v++) {
            if (mates[v] < v) {
                continue;
            }
            int coarse = coarseOf[v];
            int first = end;
            for (int member = v; member >= 0; member = member == mates[v] ? Ints.NONE : mates[v]) {
                weights[coarse] += fine.weights()[member];
                for (int k = fine.starts()[member], last = fine.starts()[member + 1]; k < last; k++) {
                    int u = coarseOf[fine.neighbours()[k]];
                    if (u == coarse) {
                        continue;
                    }
                    if (slots[u] < first) {
                        slots[u] = end;
                        neighbours[end++] = u;
                    }
                    sums[slots[u]] += edgeWeights == null ? 1 : edgeWeights[k];
                }
            }
            starts[coarse + 1] = end;
        }
        return new Coarsening(new Graph(size, starts, neighbours, weights), sums, coarseOf);
    }
}
