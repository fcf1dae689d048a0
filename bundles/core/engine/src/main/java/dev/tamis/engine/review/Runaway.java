package dev.tamis.engine.review;

import dev.tamis.engine.presolve.Rounding;
import dev.tamis.numerics.Vectors;
import java.util.Arrays;
import java.util.function.Predicate;

/** Follows a falling objective further than its driver did, to tell a large value from one that has no bound. */
public final class Runaway {
    /** Each stride is this many times the last, so a few dozen span every size that a variable can have. */
    private static final double GROWTH = 4;

    private static final int MOST_STRIDES = 80;

    /** A variable this near to a bound, relative to its size, may be heading for a pole there. */
    private static final double NEAR_BOUND = 1e-6;

    /** Each approach to a pole leaves this share of the way, and a pole is shown by this many of them. */
    private static final double APPROACH = 1e-3;

    private static final int APPROACHES = 4;

    /** Even a logarithm falls equally on each approach, while a bounded function's falls die away. */
    private static final double STEADY = 0.9;

    /** The last point followed, and whether the objective has no bound that way. */
    public record Finding(double[] x, boolean isUnbounded) {}

    private final Site site;
    private final Predicate<double[]> isFeasible;
    private final Predicate<double[]> hasRunAway;

    public Runaway(Site site, Predicate<double[]> isFeasible, Predicate<double[]> hasRunAway) {
        this.site = site;
        this.isFeasible = isFeasible;
        this.hasRunAway = hasRunAway;
    }

    /** Goes on along the line from the start through a feasible point, for as long as that is feasible and better. */
    public Finding along(double[] start, double[] x) {
        double[] last = x;
        double objective = objectiveAt(x);
        double length = 1;
        for (int stride = 0; stride < MOST_STRIDES && !hasRunAway.test(last); stride++) {
            double[] next = x.clone();
            Vectors.addScaled(length, x, next);
            Vectors.addScaled(-length, start, next);
            double value = objectiveAt(next);
            if (value == Double.NEGATIVE_INFINITY) {
                return new Finding(last, true);
            }
            if (!(value < objective)) {
                return new Finding(last, false);
            }
            last = site.x();
            objective = value;
            length *= GROWTH;
        }
        return new Finding(last, hasRunAway.test(last));
    }

    /** Whether the objective falls without end as the variables that are next to a bound approach it. */
    public boolean hasPoleAtBounds(double[] x) {
        double[] limit = new double[x.length];
        Arrays.setAll(limit, j -> nearBound(j, x[j]));
        if (Arrays.equals(limit, x)) {
            return false;
        }
        if (objectiveAt(limit) == Double.NEGATIVE_INFINITY) {
            return true;
        }
        double[] point = x.clone();
        double objective = objectiveAt(point);
        double lastFall = Rounding.of(objective);
        for (int approach = 0; approach < APPROACHES; approach++) {
            Arrays.setAll(point, j -> limit[j] + APPROACH * (point[j] - limit[j]));
            double value = objectiveAt(point);
            if (!(objective - value > STEADY * lastFall)) {
                return false;
            }
            lastFall = objective - value;
            objective = value;
        }
        return true;
    }

    private double nearBound(int variable, double value) {
        double near = NEAR_BOUND * Math.max(1, Math.abs(value));
        double below = value - site.bounds.lower()[variable];
        double above = site.bounds.upper()[variable] - value;
        return Math.min(below, above) > near
                ? value
                : (below < above ? site.bounds.lower() : site.bounds.upper())[variable];
    }

    /** NaN at a point that is not feasible. */
    private double objectiveAt(double[] x) {
        return site.moveTo(x) && isFeasible.test(site.sample.x()) ? site.sample.objective() : Double.NaN;
    }
}
