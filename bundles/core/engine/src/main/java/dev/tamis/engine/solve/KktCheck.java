package dev.tamis.engine.solve;

import dev.tamis.api.Bounds;
import dev.tamis.api.Degree;
import dev.tamis.api.Point;
import dev.tamis.engine.presolve.Sample;
import dev.tamis.engine.presolve.Stated;
import dev.tamis.engine.presolve.Tolerances;
import dev.tamis.numerics.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Measures a point on the user's own model. Each residual is relative to the size of the terms that make it up, which
 * is all that floating point can promise.
 */
final class KktCheck {
    /** However large a constraint's terms are, an optimal point violates it by at most this, relative to its bound. */
    private static final double OPTIMAL_VIOLATION = 1e-6;

    /** The same for an acceptable point. */
    private static final double ACCEPTABLE_VIOLATION = 1e-5;

    private static final int MOST_NAMED = 3;

    /** A dual residual is put down to rounding only up to this size, and to this many units in the last place. */
    private static final double LARGEST_EXCUSED = 1e-2;

    private static final double LAST_BITS = 4;

    private final Stated problem;
    private final Sample sample;
    private final Tolerances tolerances;
    private final Bounds rowBounds;
    private final int[] starts;
    private final int[] columns;
    private final double[] stationarity;

    /**
     * The measures of a point.
     *
     * @param worst the KKT error, which decides success
     * @param infeasibility the part of that error that comes from the constraints
     * @param relativeViolation the largest violation relative to the constraint's terms
     * @param violation the largest violation as it stands
     */
    record Measured(Residual worst, double infeasibility, double relativeViolation, double violation) {}

    KktCheck(Stated problem, Sample sample, Tolerances tolerances) {
        this.problem = problem;
        this.sample = sample;
        this.tolerances = tolerances;
        rowBounds = problem.constraintBounds();
        starts = problem.jacobianPattern().starts();
        columns = problem.jacobianPattern().indices();
        stationarity = new double[problem.variables()];
    }

    /**
     * Measures a point, and completes it: fixed variables get their duals, and with
     * no objective every dual becomes zero.
     */
    Measured measure(Point point) {
        sample.moveTo(point.x());
        Residual worst = Residual.NONE;
        double relativeViolation = 0;
        double largestViolation = 0;
        for (int i = 0; i < rowBounds.size(); i++) {
            double violation = violation(i);
            if (violation != 0) {
                double boundSize = boundSize(i);
                double relative = violation / Math.max(boundSize, termSize(i));
                worst = worst.orWorse(Math.max(relative, capped(violation / boundSize)), Residual.Kind.VIOLATION, i);
                relativeViolation = Math.max(relativeViolation, relative);
                largestViolation = Math.max(largestViolation, violation);
            }
        }
        Bounds bounds = problem.variableBounds();
        for (int j = 0; j < bounds.size(); j++) {
            double violation = Math.abs(bounds.excess(j, point.x()[j]));
            if (violation > 0) {
                double relative = violation / Math.max(1, Math.abs(bounds.clamp(j, point.x()[j])));
                worst = worst.orWorse(Math.max(relative, capped(relative)), Residual.Kind.BOUND_VIOLATION, j);
                largestViolation = Math.max(largestViolation, violation);
            }
        }
        double infeasibility = worst.size();
        if (!problem.ignoresObjective() && !Double.isFinite(sample.objective())) {
            worst = worst.orWorse(Double.NaN, Residual.Kind.UNDEFINED_OBJECTIVE, -1);
        }
        if (problem.objectiveDegree() == Degree.CONSTANT) {
            Arrays.fill(point.constraintDuals(), 0);
            Arrays.fill(point.boundDuals(), 0);
        } else {
            worst = withDualConditions(worst, point);
        }
        return new Measured(worst, infeasibility, relativeViolation, largestViolation);
    }

    /** The most violated constraints at the point last measured, with their violations. */
    String mostViolated() {
        int[] violated = IntStream.range(0, rowBounds.size())
                .filter(i -> !(violation(i) <= tolerances.optimal() * boundSize(i)))
                .toArray();
        String named = Arrays.stream(violated)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -violation(i)))
                .limit(MOST_NAMED)
                .map(i -> problem.constraintName(i) + " by " + Verdicts.figure(violation(i)))
                .collect(Collectors.joining(", "));
        return violated.length > MOST_NAMED ? named + " and " + (violated.length - MOST_NAMED) + " more" : named;
    }

    /** NaN where the constraint is undefined, unless it has no bounds and so asks for nothing. */
    private double violation(int row) {
        double lower = rowBounds.lower()[row];
        double upper = rowBounds.upper()[row];
        if (lower == Double.NEGATIVE_INFINITY && upper == Double.POSITIVE_INFINITY) {
            return 0;
        }
        double value = sample.constraints()[row];
        return Double.isFinite(value) ? Math.max(0, Math.max(lower - value, value - upper)) : Double.NaN;
    }

    private double boundSize(int row) {
        return Math.max(1, finiteSize(rowBounds.clamp(row, sample.constraints()[row])));
    }

    private double termSize(int row) {
        double[] jacobian = sample.jacobian();
        double[] x = sample.x();
        double sum = 0;
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            sum += finiteSize(jacobian[k] * x[columns[k]]);
        }
        return sum;
    }

    /**
     * Maps a violation relative to its bound onto the scale of the tolerances: the cap for an optimal point goes to
     * {@code tol}, and the cap for an acceptable one to {@code acceptable_tol}, so that one number decides.
     */
    private double capped(double violation) {
        double optimal = tolerances.optimal();
        double acceptable = tolerances.acceptable();
        double optimalCap = Math.max(OPTIMAL_VIOLATION, optimal);
        double acceptableCap = Math.max(ACCEPTABLE_VIOLATION, optimal);
        if (violation <= optimalCap || acceptable == optimal) {
            return violation / optimalCap * optimal;
        }
        if (violation < acceptableCap) {
            return optimal + (violation - optimalCap) / (acceptableCap - optimalCap) * (acceptable - optimal);
        }
        return violation / acceptableCap * acceptable;
    }

    private Residual withDualConditions(Residual primal, Point point) {
        double[] rowDuals = point.constraintDuals();
        double[] boundDuals = point.boundDuals();
        double scale = subtractRowDuals(rowDuals);
        double productScale = Math.max(scale, Math.abs(sample.objective()));
        Bounds bounds = problem.variableBounds();
        Residual worst = primal;
        for (int j = 0; j < stationarity.length; j++) {
            if (bounds.isEquality(j)) {
                // A fixed variable's dual takes up whatever is left. Where the derivative is undefined there is none.
                boundDuals[j] = Double.isFinite(stationarity[j]) ? stationarity[j] : 0;
                stationarity[j] = 0;
                continue;
            }
            stationarity[j] = Math.abs(stationarity[j] - boundDuals[j]) / scale;
            if (boundDuals[j] != 0) {
                double product = product(boundDuals[j], bounds, j, point.x()[j]) / productScale;
                worst = worst.orWorse(Math.min(Math.abs(boundDuals[j]) / scale, product), Residual.Kind.BOUND_DUAL, j);
            }
        }
        for (int i = 0; i < rowDuals.length; i++) {
            if (rowDuals[i] != 0) {
                double product = product(rowDuals[i], rowBounds, i, sample.constraints()[i]) / productScale;
                double size = Math.abs(rowDuals[i]) * largestEntry(i) / scale;
                worst = worst.orWorse(Math.min(size, product), Residual.Kind.CONSTRAINT_DUAL, i);
            }
        }
        if (worst.size() <= tolerances.acceptable()) {
            excuseRounding(rowDuals, scale);
        }
        for (int j = 0; j < stationarity.length; j++) {
            worst = worst.orWorse(stationarity[j], Residual.Kind.STATIONARITY, j);
        }
        return worst;
    }

    /**
     * Under extreme curvature, the gradient leaps between neighbouring floating-point numbers, and may be small at none of
     * them. A residual that a few last bits of the variables account for is acceptable, though never optimal.
     */
    private void excuseRounding(double[] duals, double scale) {
        double largest = Vectors.normMax(stationarity);
        if (!(largest > tolerances.acceptable() && largest <= LARGEST_EXCUSED) || !problem.hasHessian()) {
            return;
        }
        double[] weights = duals.clone();
        Vectors.scale(-1, weights);
        double[] bits = Arrays.stream(sample.x())
                .map(value -> LAST_BITS * Math.ulp(value))
                .toArray();
        double[] leaps = sample.hessianProduct(weights, bits);
        for (int j = 0; j < stationarity.length; j++) {
            if (stationarity[j] <= finiteSize(leaps[j]) / scale) {
                stationarity[j] = Math.min(stationarity[j], tolerances.acceptable());
            }
        }
    }

    /** Forms ∇f − Jᵀy, and returns the size of its largest term, or one if that is more. */
    private double subtractRowDuals(double[] duals) {
        double[] jacobian = sample.jacobian();
        Vectors.copy(sample.gradient(), stationarity);
        double scale = 1;
        for (double entry : stationarity) {
            scale = larger(scale, entry);
        }
        for (int i = 0; i < duals.length; i++) {
            if (duals[i] != 0) {
                for (int k = starts[i]; k < starts[i + 1]; k++) {
                    double term = duals[i] * jacobian[k];
                    stationarity[columns[k]] -= term;
                    scale = larger(scale, term);
                }
            }
        }
        return scale;
    }

    /** How bad stationarity could be at the point last measured, if its derivatives are only estimates. */
    Residual doubt(Point point) {
        double[] errors = new double[stationarity.length];
        double[] jacobianErrors = new double[columns.length];
        if (problem.objectiveDegree() == Degree.CONSTANT || !sample.derivativeErrors(errors, jacobianErrors)) {
            return Residual.NONE;
        }
        double[] duals = point.constraintDuals();
        for (int i = 0; i < duals.length; i++) {
            for (int k = starts[i]; k < starts[i + 1] && duals[i] != 0; k++) {
                errors[columns[k]] += Math.abs(duals[i]) * jacobianErrors[k];
            }
        }
        double scale = subtractRowDuals(duals);
        Residual worst = Residual.NONE;
        for (int j = 0; j < errors.length; j++) {
            // The dual of an active bound takes up any error that leaves its sign alone.
            if (!problem.variableBounds().isEquality(j) && !(errors[j] < Math.abs(point.boundDuals()[j]))) {
                double most = Math.abs(stationarity[j] - point.boundDuals()[j]) + errors[j];
                worst = worst.orWorse(most / scale, Residual.Kind.STATIONARITY, j);
            }
        }
        return worst;
    }

    /** A multiplier's size times the distance to the bound that its sign pushes on. */
    private double product(double dual, Bounds bounds, int index, double value) {
        boolean onLower = (dual > 0) != problem.maximises();
        double distance = onLower ? value - bounds.lower()[index] : bounds.upper()[index] - value;
        return Math.abs(dual) * Math.max(0, distance);
    }

    private double largestEntry(int row) {
        double[] jacobian = sample.jacobian();
        double largest = 0;
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            largest = larger(largest, jacobian[k]);
        }
        return largest;
    }

    /** An undefined term must not make every other residual look small, so it has no size. */
    private static double finiteSize(double value) {
        return Double.isFinite(value) ? Math.abs(value) : 0;
    }

    private static double larger(double size, double value) {
        return Math.abs(value) > size && Double.isFinite(value) ? Math.abs(value) : size;
    }
}
