package dev.tamis.engine.solve;

import dev.tamis.api.Bounds;
import dev.tamis.engine.presolve.Rounding;
import dev.tamis.engine.presolve.Sample;
import dev.tamis.engine.presolve.Stated;
import dev.tamis.engine.presolve.Tolerances;
import dev.tamis.engine.presolve.Units;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The half of the final check that measures how far the sample's point is from the constraints. */
final class PrimalCheck {
    /** However large a constraint's terms are, an optimal point violates it by at most this, relative to its bound. */
    private static final double OPTIMAL_VIOLATION = 1e-6;

    /** The same for an acceptable point. */
    private static final double ACCEPTABLE_VIOLATION = 1e-5;

    /** Rounding that excuses this share of a bound could hide a contradiction, so it excuses no more. */
    private static final double HIDDEN_SHARE = 0.01;

    private static final int MOST_NAMED = 3;

    private final Stated problem;
    private final Sample sample;
    private final Tolerances tolerances;
    private final Units units;
    private final Bounds rowBounds;
    private final int[] starts;
    private final int[] columns;

    /**
     * How a point meets the constraints.
     *
     * @param worst their part of the KKT error
     * @param isPlain whether some violation is too large to be put down to the tolerances, however loose those are
     * @param isHidden whether one would be, but for the rounding of terms so large that they show nothing of the bound
     * @param relative the largest violation relative to its constraint's terms
     * @param largest the largest violation as it stands
     */
    record Violations(Residual worst, boolean isPlain, boolean isHidden, double relative, double largest) {}

    PrimalCheck(Stated problem, Sample sample, Tolerances tolerances, Units units) {
        this.problem = problem;
        this.sample = sample;
        this.tolerances = tolerances;
        this.units = units;
        rowBounds = problem.constraintBounds();
        starts = problem.jacobianPattern().starts();
        columns = problem.jacobianPattern().indices();
    }

    Violations measure() {
        Tally tally = new Tally();
        for (int i = 0; i < rowBounds.size(); i++) {
            double violation = violation(i);
            if (violation != 0) {
                double bound = Math.abs(rowBounds.clamp(i, sample.constraints()[i]));
                tally.add(violation, boundSize(i), bound == boundSize(i), terms(i), Residual.Kind.VIOLATION, i);
            }
        }
        Bounds bounds = problem.variableBounds();
        double[] x = sample.x();
        for (int j = 0; j < x.length; j++) {
            double violation = Math.abs(bounds.excess(j, x[j]));
            if (violation > 0) {
                tally.add(
                        violation,
                        Math.max(1, Math.abs(bounds.clamp(j, x[j]))),
                        false,
                        0,
                        Residual.Kind.BOUND_VIOLATION,
                        j);
            }
        }
        return new Violations(tally.worst, tally.isPlain, tally.isHidden, tally.relative, tally.largest);
    }

    /** The most violated constraints, with their violations. */
    String mostViolated() {
        int[] violated = IntStream.range(0, rowBounds.size())
                .filter(i -> !(violation(i)
                        <= Math.min(
                                tolerances.violation(),
                                Math.min(tolerances.optimal(), tolerances.feasible()) * boundSize(i))))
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

    /** A bound of zero has no size, so the row's unit stands in. A large unit may come from a far start, and excuses nothing. */
    private double boundSize(int row) {
        double bound = Math.abs(rowBounds.clamp(row, sample.constraints()[row]));
        return Math.max(Math.min(1, units.constraints()[row]), Double.isFinite(bound) ? bound : 0);
    }

    private double terms(int row) {
        double[] jacobian = sample.jacobian();
        double[] x = sample.x();
        double sum = 0;
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            double term = Math.abs(jacobian[k] * x[columns[k]]);
            sum += Double.isFinite(term) ? term : 0;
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

    private final class Tally {
        private Residual worst = Residual.NONE;
        private boolean isPlain;
        private boolean isHidden;
        private double relative;
        private double largest;

        /** A bound of about zero lends a row no size of its own, and then {@code isBoundSize} is false. */
        void add(double violation, double boundSize, boolean isBoundSize, double terms, Residual.Kind kind, int index) {
            double share = violation / Math.max(boundSize, terms);
            double beyondRounding = Math.max(0, violation - Rounding.of(Math.max(boundSize, terms)));
            double error = Math.max(share, capped(beyondRounding / boundSize));
            worst = worst.orWorse(
                    Math.max(error, tolerances.beyond(beyondRounding, tolerances.violation())), kind, index);
            isPlain |= share > tolerances.feasible()
                    || beyondRounding > Math.min(tolerances.violation(), ACCEPTABLE_VIOLATION * boundSize);
            if (isBoundSize && beyondRounding == 0 && violation > HIDDEN_SHARE * boundSize) {
                isHidden = true;
                worst = worst.orWorse(tolerances.beyond(violation, HIDDEN_SHARE * boundSize), kind, index);
            }
            relative = Math.max(relative, share);
            largest = Math.max(largest, violation);
        }
    }
}
