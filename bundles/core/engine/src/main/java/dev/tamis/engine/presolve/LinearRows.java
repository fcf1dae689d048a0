package dev.tamis.engine.presolve;

/**
 * The linear equalities as equations in the free variables, read from a sample. A combination of rows whose
 * coefficients cancel has the same residual everywhere, so the residuals at the sample tell whether the rows agree.
 */
final class LinearRows {
    /** What rounding may leave of a sum, relative to the sizes of its terms. */
    private static final double ROUNDING = 1e-14;

    final int[] starts;
    final int[] columns;
    private final Stated problem;
    private final Sample sample;
    private final boolean[] fixed;
    private final double[] jacobian;
    private final Tolerances tolerances;

    LinearRows(Stated problem, Sample sample, boolean[] fixed, Tolerances tolerances) {
        this.problem = problem;
        this.sample = sample;
        this.fixed = fixed;
        this.tolerances = tolerances;
        starts = problem.jacobianPattern().starts();
        columns = problem.jacobianPattern().indices();
        jacobian = sample.jacobian();
    }

    int variables() {
        return fixed.length;
    }

    /** An entry of the Jacobian, which is zero for a fixed variable. */
    double coefficient(int entry) {
        return fixed[columns[entry]] ? 0 : jacobian[entry];
    }

    /** The first entry from this one on that is not zero, or the end of the row. */
    int nextNonzero(int row, int entry) {
        int next = entry;
        while (next < starts[row + 1] && coefficient(next) == 0) {
            next++;
        }
        return next;
    }

    double residual(int row) {
        return sample.constraints()[row] - problem.constraintBounds().lower()[row];
    }

    /** How much of the residual may be rounding. */
    double noise(int row) {
        double size = Math.abs(sample.constraints()[row]);
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            size += Math.abs(jacobian[k] * sample.x()[columns[k]]);
        }
        return ROUNDING * size;
    }

    /** The residual with which a row still counts as satisfied. */
    double allowance(int row) {
        double largest = 0;
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            largest = Math.max(largest, Math.abs(coefficient(k)));
        }
        return tolerances.allowance(problem.constraintBounds().lower()[row], 0, largest);
    }
}
