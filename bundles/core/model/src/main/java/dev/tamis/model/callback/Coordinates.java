package dev.tamis.model.callback;

import dev.tamis.api.Sparsity;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The places of a matrix's entries, in the user's order. */
record Coordinates(String matrix, int[] rows, int[] columns) {
    /** Beyond this, a matrix that is dense only because no pattern was given would fill the heap. */
    private static final long MOST_DENSE_ENTRIES = 25_000_000;

    /** A pattern, and the position in it of each of the user's entries. */
    record Layout(Sparsity pattern, int[] positions) {
        void gather(double[] entries, double[] values) {
            Arrays.fill(values, 0, pattern.size(), 0);
            for (int k = 0; k < positions.length; k++) {
                values[positions[k]] += entries[k];
            }
        }
    }

    Coordinates {
        if (rows.length != columns.length) {
            throw new IllegalArgumentException("the " + matrix + "'s pattern has " + rows.length + " row indices but "
                    + columns.length + " column indices");
        }
    }

    static Coordinates dense(int height, int width) {
        Coordinates all = ofSize("Jacobian", (long) height * width);
        Arrays.setAll(all.rows, k -> k / width);
        Arrays.setAll(all.columns, k -> k % width);
        return all;
    }

    static Coordinates triangle(int order) {
        Coordinates all = ofSize("Hessian", order * (order + 1L) / 2);
        int k = 0;
        for (int row = 0; row < order; row++) {
            for (int column = 0; column <= row; column++, k++) {
                all.rows[k] = row;
                all.columns[k] = column;
            }
        }
        return all;
    }

    /** The entries of a pattern, in its order. */
    static Coordinates of(Sparsity pattern) {
        int[] rows = new int[pattern.size()];
        for (int row = 0; row < pattern.rows(); row++) {
            Arrays.fill(rows, pattern.starts()[row], pattern.starts()[row + 1], row);
        }
        return new Coordinates("matrix", rows, pattern.indices());
    }

    Coordinates transposed() {
        return new Coordinates(matrix, columns, rows);
    }

    /** These entries, and then their mirror images. */
    Coordinates mirrored() {
        return new Coordinates(matrix, joined(rows, columns), joined(columns, rows));
    }

    Layout layOut(int height, int width) {
        requireWithin(height, width);
        long[] keys = new long[rows.length];
        Arrays.setAll(keys, k -> (long) rows[k] * width + columns[k]);
        long[] sorted = keys.clone();
        Arrays.sort(sorted);
        int[] starts = new int[height + 1];
        int size = 0;
        for (long key : sorted) {
            if (size == 0 || sorted[size - 1] != key) {
                sorted[size++] = key;
                starts[(int) (key / width) + 1]++;
            }
        }
        for (int row = 0; row < height; row++) {
            starts[row + 1] += starts[row];
        }
        int[] indices = new int[size];
        Arrays.setAll(indices, k -> (int) (sorted[k] % width));
        int[] positions = new int[rows.length];
        Arrays.setAll(positions, k -> Arrays.binarySearch(sorted, starts[rows[k]], starts[rows[k] + 1], keys[k]));
        return new Layout(new Sparsity(height, width, starts, indices), positions);
    }

    /** Lays the entries out in the lower triangle. One that is given in both would count twice, so it is refused. */
    Layout layOutSymmetric(int order) {
        requireWithin(order, order);
        Coordinates lower = new Coordinates(matrix, new int[rows.length], new int[rows.length]);
        Arrays.setAll(lower.rows, k -> Math.max(rows[k], columns[k]));
        Arrays.setAll(lower.columns, k -> Math.min(rows[k], columns[k]));
        Layout layout = lower.layOut(order, order);
        int[] sides = new int[layout.pattern().size()];
        for (int k = 0; k < rows.length; k++) {
            int side = Integer.signum(rows[k] - columns[k]);
            if (side * sides[layout.positions()[k]] < 0) {
                throw new IllegalArgumentException("the " + matrix + "'s pattern has both (" + rows[k] + ", "
                        + columns[k] + ") and (" + columns[k] + ", " + rows[k] + "); give one triangle");
            }
            sides[layout.positions()[k]] = side;
        }
        return layout;
    }

    private void requireWithin(int height, int width) {
        for (int k = 0; k < rows.length; k++) {
            if (rows[k] < 0 || rows[k] >= height || columns[k] < 0 || columns[k] >= width) {
                throw new IllegalArgumentException("entry " + k + " of the " + matrix + "'s pattern is (" + rows[k]
                        + ", " + columns[k] + "), outside a matrix of " + height + " by " + width
                        + "; indices start at 0");
            }
        }
    }

    private static Coordinates ofSize(String matrix, long size) {
        if (size > MOST_DENSE_ENTRIES) {
            throw new IllegalArgumentException("a dense " + matrix + " would have " + size + " entries, and "
                    + MOST_DENSE_ENTRIES + " is the most; give its pattern");
        }
        return new Coordinates(matrix, new int[(int) size], new int[(int) size]);
    }

    private static int[] joined(int[] first, int[] second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }
}
