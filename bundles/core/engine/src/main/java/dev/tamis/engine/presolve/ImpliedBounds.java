package dev.tamis.engine.presolve;

import dev.tamis.api.Bounds;
import java.util.Optional;

/**
 * Passes the bounds that linear constraints imply from one to the next, in search of a constraint that cannot hold. The
 * bounds are then forgotten: they are redundant, and would only crowd a driver's iterates.
 */
final class ImpliedBounds {
    /** Each pass reads the rows in which a bound has changed. Bounds can shrink for ever, ever more slowly. */
    private static final int MOST_PASSES = 20;

    /** A bound must shrink by this share of the variable's range or size to be worth passing on. */
    private static final double LEAST_SHRINK = 0.01;

    private final Stated problem;
    private final Tolerances tolerances;
    private final double[] coefficients;
    private final double[] constants;
    private final int[] starts;
    private final int[] columns;
    private final double[] lower;
    private final double[] upper;

    /** For each variable, the last pass that changed a bound of it. */
    private final int[] changedIn;

    private int pass;
    private boolean hasChanged = true;

    /** A row's constant is NaN when the row is not linear. */
    ImpliedBounds(Stated problem, Tolerances tolerances, Bounds bounds, double[] coefficients, double[] constants) {
        this.problem = problem;
        this.tolerances = tolerances;
        this.coefficients = coefficients;
        this.constants = constants;
        starts = problem.jacobianPattern().starts();
        columns = problem.jacobianPattern().indices();
        lower = bounds.lower().clone();
        upper = bounds.upper().clone();
        changedIn = new int[lower.length];
    }

    /** Describes a constraint that the others leave no way to hold. */
    Optional<String> contradiction() {
        Bounds rows = problem.constraintBounds();
        for (pass = 1; pass <= MOST_PASSES && hasChanged; pass++) {
            hasChanged = false;
            for (int i = 0; i < constants.length; i++) {
                if (Double.isFinite(constants[i])
                        && isStale(i)
                        && !(imply(i, 1, rows.upper()[i]) && imply(i, -1, -rows.lower()[i]))) {
                    return Optional.of("constraint " + problem.constraintName(i)
                            + " cannot hold within the bounds that other constraints imply for its variables");
                }
            }
        }
        return Optional.empty();
    }

    private boolean isStale(int row) {
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            if (changedIn[columns[k]] >= pass - 1) {
                return true;
            }
        }
        return false;
    }

    /** Tightens the bounds by sign·c(x) ≤ limit, loosened by its tolerance, and tells whether that can hold. */
    private boolean imply(int row, double sign, double limit) {
        if (limit == Double.POSITIVE_INFINITY) {
            return true;
        }
        double least = sign * constants[row];
        double terms = Math.abs(least);
        double largest = 0;
        int open = -1;
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            double term = leastTerm(k, sign);
            largest = Math.max(largest, Math.abs(coefficients[k]));
            if (Double.isFinite(term)) {
                least += term;
                terms += Math.abs(term);
            } else if (open < 0) {
                open = k;
            } else {
                return true;
            }
        }
        double room = limit - least + tolerances.allowance(limit, terms, largest);
        if (open >= 0) {
            tighten(open, sign, room);
            return true;
        }
        for (int k = starts[row]; k < starts[row + 1] && room >= 0; k++) {
            if (coefficients[k] != 0) {
                tighten(k, sign, room + leastTerm(k, sign));
            }
        }
        return room >= 0;
    }

    private double leastTerm(int entry, double sign) {
        double coefficient = sign * coefficients[entry];
        return coefficient == 0 ? 0 : coefficient * (coefficient > 0 ? lower : upper)[columns[entry]];
    }

    private void tighten(int entry, double sign, double mostTerm) {
        int j = columns[entry];
        double coefficient = sign * coefficients[entry];
        double bound = mostTerm / coefficient;
        double range = upper[j] - lower[j];
        double shrink = coefficient > 0 ? upper[j] - bound : bound - lower[j];
        if (shrink > LEAST_SHRINK * (Double.isFinite(range) ? range : Math.abs(bound)) && range > 0) {
            (coefficient > 0 ? upper : lower)[j] = bound;
            changedIn[j] = pass;
            hasChanged = true;
        }
    }
}
