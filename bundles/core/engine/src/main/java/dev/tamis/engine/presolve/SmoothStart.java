package dev.tamis.engine.presolve;

import dev.tamis.api.Bounds;
import dev.tamis.numerics.Vectors;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Moves a start off a point where the functions are defined but a derivative is not, such as a distance between two
 * points that both start at zero. A start where a function itself is undefined is the modeller's to mend.
 */
final class SmoothStart {
    /** How far an interior method moves its start from a bound, relative to the bound or to the range. */
    private static final double PUSH = 1e-2;

    /** The most by which a variable moves, relative to its size. */
    private static final double NUDGE = 1e-3;

    private static final int MOST_TRIES = 5;

    private SmoothStart() {}

    /** A start with derivatives, when the sample's has none and keeping off the bounds does not mend that. */
    static Optional<double[]> find(Stated problem, Sample sample) {
        double[] given = sample.x().clone();
        if (!problem.hasJacobian() || roughVariables(problem, sample).isEmpty()) {
            return Optional.empty();
        }
        double[] inside = pushedInside(problem.variableBounds(), given);
        sample.moveTo(inside);
        BitSet rough = isDefined(sample) ? roughVariables(problem, sample) : new BitSet();
        SplittableRandom random = new SplittableRandom(1);
        for (int tried = 0; tried < MOST_TRIES && !rough.isEmpty(); tried++) {
            double[] x = inside.clone();
            rough.stream()
                    .forEach(j -> x[j] = problem.variableBounds()
                            .clamp(j, x[j] + NUDGE * Math.max(1, Math.abs(x[j])) * random.nextDouble(-1, 1)));
            sample.moveTo(x);
            if (isDefined(sample) && roughVariables(problem, sample).isEmpty()) {
                return Optional.of(x);
            }
        }
        sample.moveTo(given);
        return Optional.empty();
    }

    /** The point as an interior method would move it away from the bounds. */
    static double[] pushedInside(Bounds bounds, double[] x) {
        return pushedInside(bounds, x, Vectors.filled(x.length, 1));
    }

    /** The same for variables in these units. */
    static double[] pushedInside(Bounds bounds, double[] x, double[] units) {
        double[] pushed = x.clone();
        for (int j = 0; j < pushed.length; j++) {
            double lower = bounds.lower()[j];
            double upper = bounds.upper()[j];
            if (Double.isFinite(lower)) {
                pushed[j] = Math.max(
                        pushed[j], lower + PUSH * Math.min(Math.max(units[j], Math.abs(lower)), upper - lower));
            }
            if (Double.isFinite(upper)) {
                pushed[j] = Math.min(
                        pushed[j], upper - PUSH * Math.min(Math.max(units[j], Math.abs(upper)), upper - lower));
            }
        }
        return pushed;
    }

    /** Whether the derivatives in every free variable are defined at the sample. */
    static boolean isSmooth(Stated problem, Sample sample) {
        return roughVariables(problem, sample).isEmpty();
    }

    private static boolean isDefined(Sample sample) {
        return Double.isFinite(sample.objective()) && Vectors.isFinite(sample.constraints());
    }

    /** The variables, less the fixed ones, in which some derivative is undefined. */
    private static BitSet roughVariables(Stated problem, Sample sample) {
        BitSet rough = new BitSet();
        double[] gradient = sample.gradient();
        for (int j = 0; j < gradient.length && !problem.ignoresObjective(); j++) {
            if (!Double.isFinite(gradient[j])) {
                rough.set(j);
            }
        }
        double[] jacobian = sample.jacobian();
        int[] columns = problem.jacobianPattern().indices();
        for (int k = 0; k < jacobian.length; k++) {
            if (!Double.isFinite(jacobian[k])) {
                rough.set(columns[k]);
            }
        }
        for (int j = rough.nextSetBit(0); j >= 0; j = rough.nextSetBit(j + 1)) {
            rough.set(j, !problem.variableBounds().isEquality(j));
        }
        return rough;
    }
}
