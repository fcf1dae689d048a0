package dev.tamis.engine.presolve;

import dev.tamis.numerics.Convergence;

/**
 * The thresholds of one solve.
 *
 * @param optimal the KKT error that an optimal point may have
 * @param acceptable the KKT error that an acceptable point may have
 * @param violation the most by which any success may violate a constraint, in the model's own units
 * @param stationarity the same for an entry of the Lagrangian's gradient
 * @param complementarity the same for the product of a multiplier and its distance from the bound
 */
public record Tolerances(
        double optimal, double acceptable, double violation, double stationarity, double complementarity) {
    /** What is left of a zero in data that were computed, relative to a coefficient. */
    private static final double NOISE = 1e-10;

    public Tolerances {
        acceptable = Math.max(optimal, acceptable);
    }

    /** The relative violation that counts as none when the question is whether a model is infeasible. */
    public double feasible() {
        return Convergence.feasible(acceptable);
    }

    /** The KKT error that an absolute limit sets: none within the limit, and more than is acceptable beyond it. */
    public double beyond(double value, double limit) {
        return value > limit ? Math.nextUp(acceptable * Math.min(value / limit, 1 / acceptable)) : 0;
    }

    /**
     * The violation with which a constraint still counts as satisfied. Data often hold a 1e-16 that stands for zero.
     *
     * @param terms the total size of its terms
     * @param coefficient the size of its largest coefficient
     */
    double allowance(double bound, double terms, double coefficient) {
        double relative = feasible() * Math.max(Math.abs(bound), Math.min(1, terms));
        return Math.min(violation, Math.max(relative, NOISE * coefficient)) + Rounding.of(terms);
    }
}
