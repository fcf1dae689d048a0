package dev.tamis.engine.review;

import dev.tamis.api.Bounds;
import dev.tamis.api.Evaluator;
import dev.tamis.api.Problem;
import dev.tamis.engine.presolve.Rounding;
import dev.tamis.engine.presolve.Sample;
import dev.tamis.numerics.Vectors;
import dev.tamis.spi.linear.LinearSolver;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** The driver's problem, which minimises and is scaled, with a point that a review moves about in it. */
public final class Site {
    final Problem problem;
    final Evaluator evaluator;
    final LinearSolver solver;
    final Sample sample;
    final Bounds bounds;
    private final BooleanSupplier mustStop;

    public Site(
            Problem problem, Evaluator evaluator, boolean formsHessian, LinearSolver solver, BooleanSupplier mustStop) {
        this.problem = problem;
        this.evaluator = evaluator;
        this.solver = solver;
        this.mustStop = mustStop;
        sample = new Sample(problem, evaluator, formsHessian);
        bounds = problem.variableBounds();
    }

    boolean mustStop() {
        return mustStop.getAsBoolean();
    }

    /** Moves to the nearest point within the bounds, and tells whether the constraints are defined there. */
    boolean moveTo(double[] x) {
        double[] within = new double[x.length];
        Arrays.setAll(within, j -> bounds.clamp(j, x[j]));
        if (!Vectors.isFinite(within)) {
            return false;
        }
        sample.moveTo(within);
        return Vectors.isFinite(sample.constraints());
    }

    /** A copy of the present variables. */
    double[] x() {
        return sample.x().clone();
    }

    /** The size of each variable: its value, or else its unit. */
    double[] sizes() {
        return Arrays.stream(sample.x())
                .map(value -> Math.max(1, Math.abs(value)))
                .toArray();
    }

    /** How far each constraint lies outside its bounds, with a sign. */
    double[] excess() {
        double[] values = sample.constraints();
        double[] excess = new double[values.length];
        Arrays.setAll(excess, i -> problem.constraintBounds().excess(i, values[i]));
        return excess;
    }

    /** How much each constraint changes, at most, when one variable moves by its size. */
    double[] rowSlopes(double[] sizes) {
        int[] starts = problem.jacobianPattern().starts();
        int[] columns = problem.jacobianPattern().indices();
        double[] jacobian = sample.jacobian();
        double[] slopes = new double[problem.constraints()];
        for (int i = 0; i < slopes.length; i++) {
            for (int k = starts[i]; k < starts[i + 1]; k++) {
                double slope = Math.abs(jacobian[k]) * sizes[columns[k]];
                slopes[i] = slope > slopes[i] && Double.isFinite(slope) ? slope : slopes[i];
            }
        }
        return slopes;
    }

    /** The violation of each constraint that rounding may cause. */
    double[] roundings() {
        double[] roundings = rowSlopes(sizes());
        Arrays.setAll(roundings, i -> Rounding.of(roundings[i] + Math.abs(sample.constraints()[i])));
        return roundings;
    }

    /** Whether a move in this direction would leave the bounds at once. */
    boolean isBlocked(int variable, double direction, double within) {
        double value = sample.x()[variable];
        return (direction < 0 ? value - bounds.lower()[variable] : bounds.upper()[variable] - value) <= within;
    }
}
