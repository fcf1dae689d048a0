package dev.tamis.engine.presolve;

import dev.tamis.api.Problem;
import dev.tamis.numerics.Vectors;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Optional;

/**
 * What counts as one in the objective, in each variable and in each constraint of the stated problem. A driver sees each
 * divided by its unit, and the final check takes a unit as the size of what has no size of its own.
 */
public record Units(double objective, double[] variables, double[] constraints) {
    /** The methods cope with units that are wrong by less than this factor, so new ones would change little. */
    private static final double MATERIAL = 100;

    /** The model's own units. */
    public static Units ones(Problem problem) {
        return new Units(1, Vectors.filled(problem.variables(), 1), Vectors.filled(problem.constraints(), 1));
    }

    /** A line for the log, when any variable has a unit of its own. */
    public Optional<String> summary() {
        DoubleSummaryStatistics own =
                Arrays.stream(variables).filter(unit -> unit != 1).summaryStatistics();
        return own.getCount() == 0
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "scaled %d of %d variables, to units from %.0e to %.0e",
                        own.getCount(),
                        variables.length,
                        own.getMin(),
                        own.getMax()));
    }

    /** Whether a solve in the other units could go differently. */
    public boolean differsFrom(Units other) {
        return differ(objective, other.objective)
                || differ(variables, other.variables)
                || differ(constraints, other.constraints);
    }

    private static boolean differ(double[] these, double[] those) {
        for (int i = 0; i < these.length; i++) {
            if (differ(these[i], those[i])) {
                return true;
            }
        }
        return false;
    }

    private static boolean differ(double one, double other) {
        return Math.max(one / other, other / one) > MATERIAL;
    }
}
