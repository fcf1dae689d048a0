package dev.tamis.subproblem.ldl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns of L from a range of fronts, in the order of their elimination. Small fronts leave sparse columns, which
 * a solve runs through without noticing the fronts; large ones leave dense panels. The storage only grows.
 */
final class LowerFactor {
    /** Panels share arrays of at most about this length, so that growing never copies them. */
    private static final int CHUNK = (1 << 21) - 8;

    private int[] pivotRows;
    private int[] columnStarts;
    private int columns;

    /** The entries of the sparse columns. A front that has called {@link #reserve} writes to them directly. */
    int[] rows;

    double[] values;

    private final List<Panel> panels = new ArrayList<>();
    private int panelCount;
    private final List<double[]> chunks = new ArrayList<>();
    private final long expectedDense;
    private long storedDense;
    private int chunk;
    private int chunkUsed;

    LowerFactor(int expectedColumns, long expectedSparse, long expectedDense) {
        pivotRows = new int[expectedColumns];
        columnStarts = new int[expectedColumns + 1];
        rows = new int[Math.toIntExact(expectedSparse)];
        values = new double[rows.length];
        this.expectedDense = expectedDense;
    }

    void clear() {
        columns = 0;
        panelCount = 0;
        chunk = 0;
        chunkUsed = 0;
        storedDense = 0;
    }

    /** Makes room for sparse columns. */
    void reserve(int moreColumns, int moreEntries) {
        if (columns + moreColumns > pivotRows.length) {
            pivotRows = Arrays.copyOf(pivotRows, Ints.grown((long) columns + moreColumns));
            columnStarts = Arrays.copyOf(columnStarts, pivotRows.length + 1);
        }
        if ((long) end() + moreEntries > rows.length) {
            rows = Arrays.copyOf(rows, Ints.grown((long) end() + moreEntries));
            values = Arrays.copyOf(values, rows.length);
        }
    }

    /** Where the entries of the next sparse column go. */
    int end() {
        return columnStarts[columns];
    }

    void closeColumn(int pivotRow, int end) {
        if (end > end()) {
            pivotRows[columns++] = pivotRow;
            columnStarts[columns] = end;
        }
    }

    /** Copies a panel, whose pivots are the last {@code count} of {@code size} rows, last first. */
    void addPanel(int[] panelRows, int size, double[][] multipliers, int count) {
        int length = count * size - count * (count + 1) / 2;
        while (chunk < chunks.size() && chunks.get(chunk).length - chunkUsed < length) {
            chunk++;
            chunkUsed = 0;
        }
        if (chunk == chunks.size()) {
            long wanted = Math.max(expectedDense - storedDense, storedDense / 8);
            chunks.add(new double[(int) Math.max(length, Math.min(CHUNK, wanted))]);
        }
        if (panelCount == panels.size()) {
            panels.add(new Panel());
        }
        panels.get(panelCount++).set(columns, panelRows, size, multipliers, count, chunks.get(chunk), chunkUsed);
        chunkUsed += length;
        storedDense += length;
    }

    /** Enters each column that has entries under the position of its pivot. */
    void listColumns(Modification.@Nullable Column[] list) {
        for (int column = 0; column < columns; column++) {
            int start = columnStarts[column];
            list[pivotRows[column]] =
                    new Modification.Column(rows, start, values, start, columnStarts[column + 1] - start);
        }
        for (int index = 0; index < panelCount; index++) {
            panels.get(index).listColumns(list);
        }
    }

    /** Applies the inverse of these columns. */
    void forward(double[] x, double[] work) {
        int done = 0;
        for (int index = 0; index < panelCount; index++) {
            Panel panel = panels.get(index);
            forwardSparse(x, done, panel.columnsBefore());
            done = panel.columnsBefore();
            panel.forward(x, work);
        }
        forwardSparse(x, done, columns);
    }

    /** Applies the inverse of their transpose. */
    void backward(double[] x, double[] work) {
        int left = columns;
        for (int index = panelCount - 1; index >= 0; index--) {
            Panel panel = panels.get(index);
            backwardSparse(x, panel.columnsBefore(), left);
            left = panel.columnsBefore();
            panel.backward(x, work);
        }
        backwardSparse(x, 0, left);
    }

    private void forwardSparse(double[] x, int from, int to) {
        int[] indices = rows;
        double[] entries = values;
        for (int column = from; column < to; column++) {
            double pivot = x[pivotRows[column]];
            for (int k = columnStarts[column], end = columnStarts[column + 1]; k < end; k++) {
                x[indices[k]] -= entries[k] * pivot;
            }
        }
    }

    private void backwardSparse(double[] x, int from, int to) {
        int[] indices = rows;
        double[] entries = values;
        for (int column = to - 1; column >= from; column--) {
            double sum = x[pivotRows[column]];
            for (int k = columnStarts[column], end = columnStarts[column + 1]; k < end; k++) {
                sum -= entries[k] * x[indices[k]];
            }
            x[pivotRows[column]] = sum;
        }
    }
}
