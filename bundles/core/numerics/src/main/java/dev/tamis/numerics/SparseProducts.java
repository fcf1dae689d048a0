package dev.tamis.numerics;

import dev.tamis.api.Sparsity;

/** Products of a sparse matrix, given as a pattern and values, with vectors. Each adds to its target. */
public final class SparseProducts {
    private SparseProducts() {}

    /** Adds {@code factor·A·x}. */
    public static void add(double factor, Sparsity pattern, double[] values, double[] x, double[] target) {
        int[] starts = pattern.starts();
        int[] indices = pattern.indices();
        for (int row = 0; row < pattern.rows(); row++) {
            double sum = 0;
            for (int k = starts[row]; k < starts[row + 1]; k++) {
                sum += values[k] * x[indices[k]];
            }
            target[row] += factor * sum;
        }
    }

    /** Adds {@code factor·Aᵀ·y}. */
    public static void addTransposed(double factor, Sparsity pattern, double[] values, double[] y, double[] target) {
        int[] starts = pattern.starts();
        int[] indices = pattern.indices();
        for (int row = 0; row < pattern.rows(); row++) {
            double weight = factor * y[row];
            for (int k = starts[row]; k < starts[row + 1]; k++) {
                target[indices[k]] += weight * values[k];
            }
        }
    }

    /** Adds {@code factor·A·x} for the symmetric matrix with this lower triangle. */
    public static void addSymmetric(double factor, Sparsity lower, double[] values, double[] x, double[] target) {
        int[] starts = lower.starts();
        int[] indices = lower.indices();
        for (int row = 0; row < lower.rows(); row++) {
            int end = starts[row + 1];
            double weight = factor * x[row];
            double sum = 0;
            if (end > starts[row] && indices[end - 1] == row) {
                end--;
                sum = values[end] * x[row];
            }
            for (int k = starts[row]; k < end; k++) {
                sum += values[k] * x[indices[k]];
                target[indices[k]] += weight * values[k];
            }
            target[row] += factor * sum;
        }
    }
}
