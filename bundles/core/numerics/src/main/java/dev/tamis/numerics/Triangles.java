package dev.tamis.numerics;

import dev.tamis.api.Sparsity;

/** Lower triangles of symmetric matrices, widened so that a diagonal can be added to them. */
public final class Triangles {
    private Triangles() {}

    /** The same pattern, with every row ending in its diagonal entry. */
    public static Sparsity withDiagonal(Sparsity lower) {
        int[] from = lower.starts();
        int[] starts = new int[lower.rows() + 1];
        for (int row = 0; row < lower.rows(); row++) {
            boolean hasDiagonal = from[row + 1] > from[row] && lower.indices()[from[row + 1] - 1] == row;
            starts[row + 1] = starts[row] + from[row + 1] - from[row] + (hasDiagonal ? 0 : 1);
        }
        if (starts[lower.rows()] == lower.size()) {
            return lower;
        }
        int[] indices = new int[starts[lower.rows()]];
        for (int row = 0; row < lower.rows(); row++) {
            System.arraycopy(lower.indices(), from[row], indices, starts[row], from[row + 1] - from[row]);
            indices[starts[row + 1] - 1] = row;
        }
        return new Sparsity(lower.rows(), lower.columns(), starts, indices);
    }

    /** Copies values to the rows that {@link #withDiagonal} made, which begin at {@code starts}. New entries are zero. */
    public static void spread(Sparsity lower, double[] values, int[] starts, double[] target) {
        int[] from = lower.starts();
        if (starts[lower.rows()] == lower.size()) {
            Vectors.copy(values, target);
            return;
        }
        for (int row = 0; row < lower.rows(); row++) {
            target[starts[row + 1] - 1] = 0;
            int shift = starts[row] - from[row];
            for (int k = from[row]; k < from[row + 1]; k++) {
                target[k + shift] = values[k];
            }
        }
    }
}
