package dev.tamis.subproblem.ldl;

import static dev.tamis.subproblem.ldl.FusedMultiplyAdd.apply;

import dev.tamis.spi.linear.DenseKernels;

/** Kernels in plain Java. Every array of an inner loop has the same index, which lets the compiler vectorise it. */
final class PlainKernels implements DenseKernels {
    @Override
    public boolean isWarm() {
        return true;
    }

    @Override
    public void update(
            double[][] columns,
            int size,
            int firstRow,
            int endRow,
            double[][] left,
            double[][] right,
            int terms,
            double[] scratch) {
        for (int j = firstRow; j < size; j++) {
            updateColumn(columns[j], firstRow, Math.min(endRow, j + 1), left, right, terms, j);
        }
    }

    /** Updates rows {@code from} to {@code to - 1} of column {@code j}. */
    static void updateColumn(double[] column, int from, int to, double[][] left, double[][] right, int terms, int j) {
        int k = 0;
        for (; k + 4 <= terms; k += 4) {
            addFour(
                    column,
                    from,
                    to,
                    left[k],
                    left[k + 1],
                    left[k + 2],
                    left[k + 3],
                    -right[k][j],
                    -right[k + 1][j],
                    -right[k + 2][j],
                    -right[k + 3][j]);
        }
        for (; k < terms; k++) {
            addOne(column, from, to, left[k], -right[k][j]);
        }
    }

    private static void addFour(
            double[] y,
            int from,
            int to,
            double[] a,
            double[] b,
            double[] c,
            double[] d,
            double p,
            double q,
            double r,
            double s) {
        for (int i = from; i < to; i++) {
            y[i] = apply(d[i], s, apply(c[i], r, apply(b[i], q, apply(a[i], p, y[i]))));
        }
    }

    private static void addOne(double[] y, int from, int to, double[] a, double p) {
        for (int i = from; i < to; i++) {
            y[i] = apply(a[i], p, y[i]);
        }
    }
}
