package dev.tamis.engine.presolve;

/**
 * The thresholds of one solve.
 *
 * @param optimal the KKT error that an optimal point may have
 * @param acceptable the KKT error that an acceptable point may have, and so the violation that still counts as feasible
 */
public record Tolerances(double optimal, double acceptable) {
    public Tolerances {
        acceptable = Math.max(optimal, acceptable);
    }
}
