package dev.tamis.engine.presolve;

import dev.tamis.api.Sparsity;

/** A pattern by columns: column j has the rows from {@code starts[j]} up to {@code starts[j + 1]}. */
record Columns(int[] starts, int[] rows) {
    static Columns of(Sparsity pattern) {
        int[] indices = pattern.indices();
        int[] starts = new int[pattern.columns() + 1];
        for (int column : indices) {
            starts[column + 1]++;
        }
        for (int j = 0; j < pattern.columns(); j++) {
            starts[j + 1] += starts[j];
        }
        int[] next = starts.clone();
        int[] rows = new int[indices.length];
        for (int row = 0; row < pattern.rows(); row++) {
            for (int k = pattern.starts()[row]; k < pattern.starts()[row + 1]; k++) {
                rows[next[indices[k]]++] = row;
            }
        }
        return new Columns(starts, rows);
    }
}
