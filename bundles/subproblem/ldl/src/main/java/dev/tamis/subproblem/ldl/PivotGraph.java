package dev.tamis.subproblem.ldl;

import dev.tamis.api.Sparsity;

/**
 * The graph that gets ordered. Two weak mates form one vertex, a 2×2 pivot to be. A weak row with a strong mate only
 * waits for it, which leaves the ordering more freedom. Dense rows are set aside for the last front.
 *
 * @param vertexOf the vertex of each row, or {@link Ints#NONE} for a row set aside
 * @param waitsFor the vertex that should be eliminated before each vertex, or {@link Ints#NONE}
 * @param asideNeighbours how many of the rows set aside each vertex touches
 */
record PivotGraph(Graph graph, int[] vertexOf, int[] waitsFor, int[] asideNeighbours) {
    /** No shorter row is worth setting aside. */
    private static final int LEAST_DENSE_DEGREE = 40;

    static PivotGraph of(Sparsity lower, double[] values, boolean[] weak) {
        int rows = lower.rows();
        int[] degrees = degrees(lower);
        int[] mates = Pairing.mates(lower, values, weak, degrees);
        double denseDegree = denseDegree(lower);
        int[] vertexOf = new int[rows];
        int size = 0;
        boolean anyAside = false;
        for (int row = 0; row < rows; row++) {
            int mate = mates[row];
            boolean needsMate = weak[row] && mate >= 0;
            if (degrees[row] > denseDegree || (needsMate && degrees[mate] > denseDegree)) {
                vertexOf[row] = Ints.NONE;
                anyAside = true;
            } else if (needsMate && weak[mate] && mate < row) {
                vertexOf[row] = vertexOf[mate];
            } else {
                vertexOf[row] = size++;
            }
        }
        int[] waitsFor = Ints.none(size);
        for (int row = 0; row < rows; row++) {
            if (vertexOf[row] >= 0 && mates[row] >= 0 && !weak[mates[row]]) {
                waitsFor[vertexOf[row]] = vertexOf[mates[row]];
            }
        }
        int[] asideNeighbours = anyAside ? countAsideNeighbours(lower, vertexOf, size) : new int[size];
        return new PivotGraph(Graph.of(lower, vertexOf, size), vertexOf, waitsFor, asideNeighbours);
    }

    /** Ten times the root of the order is the usual limit; a row far longer than the average is dense sooner. */
    private static double denseDegree(Sparsity lower) {
        double root = Math.sqrt(lower.rows());
        double average = 2.0 * lower.size() / Math.max(1, lower.rows());
        return Math.max(LEAST_DENSE_DEGREE, Math.min(10 * root, Math.max(2 * root, 10 * average)));
    }

    private static int[] degrees(Sparsity lower) {
        int[] degrees = new int[lower.rows()];
        for (int row = 0; row < lower.rows(); row++) {
            int diagonal = lower.starts()[row + 1] - 1;
            degrees[row] = diagonal - lower.starts()[row];
            for (int k = lower.starts()[row]; k < diagonal; k++) {
                degrees[lower.indices()[k]]++;
            }
        }
        return degrees;
    }

    private static int[] countAsideNeighbours(Sparsity lower, int[] vertexOf, int size) {
        int[] counts = new int[size];
        for (int row = 0; row < lower.rows(); row++) {
            int v = vertexOf[row];
            for (int k = lower.starts()[row]; k < lower.starts()[row + 1] - 1; k++) {
                int u = vertexOf[lower.indices()[k]];
                if ((u < 0) != (v < 0)) {
                    counts[Math.max(u, v)]++;
                }
            }
        }
        return counts;
    }
}
