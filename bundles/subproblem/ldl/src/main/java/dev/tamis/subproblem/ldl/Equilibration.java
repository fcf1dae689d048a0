package dev.tamis.subproblem.ldl;

import dev.tamis.api.Sparsity;
import java.util.Arrays;

/**
 * Scales a symmetric matrix so that the largest entry of each row is near one. The factors are powers of two, so
 * scaling rounds nothing and the work is done on exponents.
 *
 * <p>A forward sweep, after Bunch, gives each row the largest factor that its diagonal and the earlier rows allow. Alone
 * it would blow a tiny diagonal entry up to one and hide that it is a bad pivot, so the later rows' entries count too,
 * at their square root. A backward sweep then raises the rows that were left too small.
 */
final class Equilibration {
    /** Keeps the product of two factors in range. */
    private static final int MOST_EXPONENT = 400;

    /** A row whose entries are all below two to this power counts as empty. */
    private static final int EMPTY = -600;

    private final int[] starts;
    private final int[] columns;
    private final int[] exponents;
    private final int[] columnMost;
    private final double[] factors;
    private final double[] scaled;

    Equilibration(Sparsity lower) {
        starts = lower.starts();
        columns = lower.indices();
        exponents = new int[lower.rows()];
        columnMost = new int[lower.rows()];
        factors = new double[lower.rows()];
        scaled = new double[lower.size()];
    }

    /** The diagonal of S. */
    double[] factors() {
        return factors;
    }

    /** The values of SAS. */
    double[] scaled() {
        return scaled;
    }

    /** Scales a matrix, or returns false when it is not finite. */
    boolean scale(double[] values) {
        if (!findColumnMost(values)) {
            return false;
        }
        sweepForward(values);
        sweepBackward(values);
        for (int row = 0; row < factors.length; row++) {
            double factor = Double.longBitsToDouble((long) (exponents[row] + Double.MAX_EXPONENT) << 52);
            factors[row] = factor;
            for (int k = starts[row], end = starts[row + 1]; k < end; k++) {
                scaled[k] = values[k] * (factor * factors[columns[k]]);
            }
        }
        return true;
    }

    private boolean findColumnMost(double[] values) {
        Arrays.fill(columnMost, 2 * EMPTY);
        int most = 0;
        for (int k = 0; k < columns.length; k++) {
            int exponent = Math.getExponent(values[k]);
            columnMost[columns[k]] = Math.max(columnMost[columns[k]], exponent);
            most = Math.max(most, exponent);
        }
        return most <= Double.MAX_EXPONENT;
    }

    /** Leaves in {@code columnMost} the largest entry below each diagonal entry, scaled by its own row alone. */
    private void sweepForward(double[] values) {
        for (int row = 0; row < exponents.length; row++) {
            int most = Math.max(root(columnMost[row]), mostBeforeDiagonal(row, values));
            exponents[row] = inverse(most);
            columnMost[row] = 2 * EMPTY;
            spread(row, values);
        }
    }

    private void sweepBackward(double[] values) {
        for (int row = exponents.length - 1; row >= 0; row--) {
            int most = Math.max(columnMost[row], root(Math.getExponent(values[starts[row + 1] - 1])));
            if (most + exponents[row] < 0) {
                int raised = inverse(Math.max(most, mostBeforeDiagonal(row, values)));
                if (raised > exponents[row]) {
                    exponents[row] = raised;
                    spread(row, values);
                }
            }
        }
    }

    private int mostBeforeDiagonal(int row, double[] values) {
        int most = 2 * EMPTY;
        for (int k = starts[row], end = starts[row + 1] - 1; k < end; k++) {
            most = Math.max(most, Math.getExponent(values[k]) + exponents[columns[k]]);
        }
        return most;
    }

    private void spread(int row, double[] values) {
        int own = exponents[row];
        for (int k = starts[row], end = starts[row + 1] - 1; k < end; k++) {
            columnMost[columns[k]] = Math.max(columnMost[columns[k]], Math.getExponent(values[k]) + own);
        }
    }

    private static int root(int exponent) {
        return exponent < Double.MIN_EXPONENT ? 2 * EMPTY : (exponent + 1) >> 1;
    }

    private static int inverse(int exponent) {
        return exponent < EMPTY ? 0 : Math.max(-MOST_EXPONENT, Math.min(MOST_EXPONENT, -exponent));
    }
}
