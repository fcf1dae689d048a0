package dev.tamis.engine.presolve;

import dev.tamis.api.Degree;
import dev.tamis.api.Scaling;
import dev.tamis.numerics.Vectors;

/** The rule of Wächter and Biegler's section 3.8: each function is scaled down by its gradient at the start. */
final class GradientScaling {
    private static final double LARGEST_ENTRY = 100;

    /** A steep start must not make a function vanish beside the tolerances. */
    private static final double LEAST_FACTOR = 1e-8;

    /** One huge coefficient of a linear row, which only shows its variable's unit, must not make the others vanish. */
    private static final double LEAST_COEFFICIENT = 1e-3;

    private GradientScaling() {}

    /** The factors for the reduced problem, from a sample at the start. */
    static Scaling of(Reduced problem, Sample sample) {
        double[] norms = gradientNorms(problem, sample);
        if (!Vectors.isFinite(norms)) {
            sample.moveTo(SmoothStart.pushedInside(problem.inner.variableBounds(), sample.x()));
            norms = gradientNorms(problem, sample);
        }
        double[] rows = new double[problem.constraints()];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = factor(norms[i]);
            if (rows[i] < 1 && problem.constraintDegree(i).isAtMost(Degree.LINEAR)) {
                rows[i] = Math.max(rows[i], Math.min(1, LEAST_COEFFICIENT / leastEntry(problem, sample, i)));
            }
        }
        return new Scaling(factor(norms[rows.length]), Vectors.filled(problem.variables(), 1), rows);
    }

    private static double factor(double norm) {
        return norm > LARGEST_ENTRY && Double.isFinite(norm) ? Math.max(LEAST_FACTOR, LARGEST_ENTRY / norm) : 1;
    }

    private static double leastEntry(Reduced problem, Sample sample, int row) {
        int[] starts = problem.jacobianPattern().starts();
        double least = Double.POSITIVE_INFINITY;
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            double entry = Math.abs(sample.jacobian()[problem.jacobian.entries().position(k)]);
            least = entry > 0 ? Math.min(least, entry) : least;
        }
        return least;
    }

    /** The largest entry of each row, and last that of the objective's gradient. */
    private static double[] gradientNorms(Reduced problem, Sample sample) {
        int rows = problem.constraints();
        int[] starts = problem.jacobianPattern().starts();
        Selection entries = problem.jacobian.entries();
        double[] jacobian = sample.jacobian();
        double[] norms = new double[rows + 1];
        for (int i = 0; i < rows; i++) {
            double largest = 0;
            for (int k = starts[i]; k < starts[i + 1]; k++) {
                largest = Math.max(largest, Math.abs(jacobian[entries.position(k)]));
            }
            norms[i] = largest;
        }
        norms[rows] = Vectors.normMax(problem.columns.select(sample.gradient()));
        return norms;
    }
}
