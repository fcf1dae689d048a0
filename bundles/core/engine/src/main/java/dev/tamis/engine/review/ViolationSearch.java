package dev.tamis.engine.review;

import dev.tamis.api.EvaluationException;
import dev.tamis.numerics.Vectors;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/** Finds out whether the violation can be lowered from where a driver gave up. */
public final class ViolationSearch {
    /** Factorisations for one descent: of a small model, and of a large one. */
    private static final int SMALL_BUDGET = 400;

    private static final int LARGE_BUDGET = 30;

    /** A stationary violation may be a saddle, an inflection or a small hollow, so it is left by up to these multiples of each size. */
    private static final double[] RADII = {0.01, 0.3, 1, 2, 4, 4, 16, 64};

    /** With so few variables a descent costs nothing, and each radius is tried this often. */
    private static final int TINY = 10;

    private static final int TINY_REPEATS = 4;

    /** A descent from aside counts only if it ends with less than this share of the violation. */
    private static final double CLEAR_FALL = 0.9;

    /** What the search shows. */
    public enum Kind {
        FEASIBLE,
        STATIONARY,
        UNDECIDED
    }

    /**
     * Where the search ended.
     *
     * @param share how much of the violation is left, in the Euclidean norm
     */
    public record Finding(Kind kind, double[] x, double share) {}

    private final Site site;
    private final Projection projection;
    private final Predicate<double[]> isFeasible;

    public ViolationSearch(Site site, Predicate<double[]> isFeasible) {
        this.site = site;
        this.isFeasible = isFeasible;
        projection = new Projection(site);
    }

    /** Descends from a point, and if {@code stepsAside} from a few around it too. */
    public Finding from(double[] x, boolean isSmall, boolean stepsAside) {
        if (!site.moveTo(x)) {
            return new Finding(Kind.UNDECIDED, x, 1);
        }
        double first = Vectors.norm2(site.excess());
        int budget = isSmall ? SMALL_BUDGET : LARGE_BUDGET;
        Finding best = descend(first, budget);
        SplittableRandom random = new SplittableRandom(1);
        int tries = stepsAside ? RADII.length * (x.length <= TINY ? TINY_REPEATS : 1) : 0;
        for (int tried = 0; tried < tries && best.kind() != Kind.FEASIBLE; tried++) {
            try {
                if (site.moveTo(aside(best.x(), RADII[tried % RADII.length], random))) {
                    Finding other = descend(first, budget);
                    best = other.kind() == Kind.FEASIBLE || other.share() < CLEAR_FALL * best.share() ? other : best;
                }
            } catch (EvaluationException refused) {
                // The model need not be defined where no driver had reason to go.
                break;
            }
        }
        return best;
    }

    private Finding descend(double first, int budget) {
        Kind kind = switch (projection.descend(() -> isFeasible.test(site.sample.x()), budget)) {
            case FEASIBLE -> Kind.FEASIBLE;
            case STATIONARY -> Kind.STATIONARY;
            case UNFINISHED -> Kind.UNDECIDED;
        };
        return new Finding(kind, site.x(), Vectors.norm2(site.excess()) / first);
    }

    private double[] aside(double[] x, double radius, SplittableRandom random) {
        double[] moved = x.clone();
        for (int j = 0; j < x.length; j++) {
            double move = radius * Math.max(1, Math.abs(x[j])) * random.nextDouble(-1, 1);
            moved[j] += site.bounds.excess(j, x[j] + move) == 0 ? move : -move;
        }
        return moved;
    }
}
