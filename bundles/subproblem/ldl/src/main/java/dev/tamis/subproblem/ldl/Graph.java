package dev.tamis.subproblem.ldl;

import dev.tamis.api.Sparsity;

/** An undirected graph without loops, with weighted vertices. The neighbours array may be longer than it need be. */
record Graph(int size, int[] starts, int[] neighbours, int[] weights) {
    /** The graph of a matrix whose rows are merged into vertices. A row with a negative vertex is left out. */
    static Graph of(Sparsity lower, int[] vertexOf, int size) {
        int[] rowStarts = lower.starts();
        int[] columns = lower.indices();
        int[] weights = new int[size];
        int[] starts = new int[size + 1];
        boolean merged = false;
        for (int row = 0; row < lower.rows(); row++) {
            int v = vertexOf[row];
            if (v < 0) {
                continue;
            }
            merged |= ++weights[v] > 1;
            for (int k = rowStarts[row]; k < rowStarts[row + 1] - 1; k++) {
                int u = vertexOf[columns[k]];
                if (u >= 0 && u != v) {
                    starts[u]++;
                    starts[v]++;
                }
            }
        }
        for (int v = 0; v < size; v++) {
            starts[v + 1] += starts[v];
        }
        int[] neighbours = new int[starts[size]];
        for (int row = lower.rows() - 1; row >= 0; row--) {
            int v = vertexOf[row];
            if (v < 0) {
                continue;
            }
            for (int k = rowStarts[row + 1] - 2; k >= rowStarts[row]; k--) {
                int u = vertexOf[columns[k]];
                if (u >= 0 && u != v) {
                    neighbours[--starts[u]] = v;
                    neighbours[--starts[v]] = u;
                }
            }
        }
        if (merged) {
            removeRepeats(size, starts, neighbours);
        }
        return new Graph(size, starts, neighbours, weights);
    }

    private static void removeRepeats(int size, int[] starts, int[] neighbours) {
        int[] seenBy = new int[size];
        int kept = 0;
        for (int v = 0; v < size; v++) {
            int from = starts[v];
            starts[v] = kept;
            for (int k = from; k < starts[v + 1]; k++) {
                int u = neighbours[k];
                if (seenBy[u] != v + 1) {
                    seenBy[u] = v + 1;
                    neighbours[kept++] = u;
                }
            }
        }
        starts[size] = kept;
    }

    /** Twice the number of edges. */
    int arcs() {
        return starts[size];
    }

    int totalWeight() {
        int total = 0;
        for (int v = 0; v < size; v++) {
            total += weights[v];
        }
        return total;
    }
}
