package dev.tamis.engine.review;

import dev.tamis.api.Bounds;
import dev.tamis.api.Point;
import dev.tamis.numerics.SparseProducts;
import dev.tamis.numerics.Vectors;
import java.util.Arrays;

/**
 * The multipliers of moderate size that best balance the objective's gradient at a feasible point, and the move that they
 * leave unbalanced. In variables of unit size it minimises gᵀd + ‖d‖²/2 + ‖excess of the active rows‖²/2δ, by a primal-dual
 * active-set method. Either d vanishes, and the multipliers show that the point is stationary, or d descends along
 * constraints that only huge multipliers could make block it.
 */
public final class ModerateDuals {
    /** δ. No multiplier's term exceeds about 1/√δ times the gradient. */
    private static final double SOFTNESS = 1e-10;

    /** A constraint or bound this near, relative to its size, is active. */
    private static final double NEAR = 1e-6;

    /** A move or multiplier of the wrong sign is rounding below this. */
    private static final double NOISE = 1e-11;

    /** Each active set costs a factorisation: so many for a small model, and for a large one. */
    private static final int SMALL_BUDGET = 25;

    private static final int LARGE_BUDGET = 4;

    /**
     * What was found.
     *
     * @param point the variables as given, with the moderate multipliers
     * @param descent the unbalanced move, scaled so that its largest entry is one size of its variable
     */
    public record Finding(Point point, double[] descent) {}

    private final Site site;
    private final double objectiveSize;
    private final double[] sizes;
    private final double[] slopes;

    /** 1 at an active lower bound, −1 at an upper one, else 0. An equation has 0, and is always held. */
    private final int[] variableSides;

    private final int[] rowSides;
    private final boolean[] variableIsHeld;
    private final boolean[] rowIsHeld;

    private ModerateDuals(Site site, double objectiveSize) {
        this.site = site;
        this.objectiveSize = objectiveSize;
        sizes = site.sizes();
        slopes = site.rowSlopes(sizes);
        Bounds rows = site.problem.constraintBounds();
        variableSides = new int[sizes.length];
        rowSides = new int[slopes.length];
        variableIsHeld = new boolean[sizes.length];
        rowIsHeld = new boolean[slopes.length];
        for (int j = 0; j < sizes.length; j++) {
            variableSides[j] = side(site.bounds, j, site.sample.x()[j], sizes[j]);
            variableIsHeld[j] = variableSides[j] != 0;
        }
        for (int i = 0; i < slopes.length; i++) {
            rowSides[i] = rows.isEquality(i) || slopes[i] == 0
                    ? 0
                    : side(rows, i, site.sample.constraints()[i], slopes[i]);
            rowIsHeld[i] = slopes[i] > 0 && (rowSides[i] != 0 || rows.isEquality(i));
        }
    }

    public static Finding at(Site site, double[] x, double objectiveSize, boolean isSmall) {
        site.moveTo(x);
        return new ModerateDuals(site, objectiveSize).find(isSmall ? SMALL_BUDGET : LARGE_BUDGET);
    }

    private static int side(Bounds bounds, int index, double value, double size) {
        double below = value - bounds.lower()[index];
        double above = bounds.upper()[index] - value;
        return Math.min(below, above) > NEAR * size ? 0 : below < above ? 1 : -1;
    }

    private Finding find(int mostActiveSets) {
        BorderedSystem system =
                new BorderedSystem(site.solver, BorderedSystem.noHessian(sizes.length), site.problem.jacobianPattern());
        Point point = Point.primal(site.x(), slopes.length);
        double[] move = new double[sizes.length];
        for (int tried = 0; tried < mostActiveSets && !site.mustStop(); tried++) {
            if (!solve(system, point, move) || !changeActiveSet(point, move)) {
                break;
            }
        }
        double largest = 0;
        for (int j = 0; j < move.length; j++) {
            largest = Math.max(largest, Math.abs(move[j]) / sizes[j]);
        }
        Vectors.scale(largest > NOISE ? 1 / largest : 0, move);
        return new Finding(point, move);
    }

    private boolean solve(BorderedSystem system, Point point, double[] move) {
        double[] gradient = site.sample.gradient();
        double[] free = new double[sizes.length];
        double[] factors = new double[slopes.length];
        double[] top = new double[sizes.length];
        Arrays.setAll(free, j -> variableIsHeld[j] ? 0 : sizes[j]);
        Arrays.setAll(factors, i -> rowIsHeld[i] ? 1 / slopes[i] : 0);
        Arrays.setAll(top, j -> -gradient[j] * free[j] / objectiveSize);
        system.load(new double[0], site.sample.jacobian(), free, factors);
        if (!system.factor(1, SOFTNESS)) {
            return false;
        }
        double[] solution = system.solve(top, new double[slopes.length]);
        Arrays.setAll(move, j -> solution[j] * free[j]);
        Arrays.setAll(point.constraintDuals(), i -> -solution[sizes.length + i] * factors[i] * objectiveSize + 0.0);
        double[] force = gradient.clone();
        SparseProducts.addTransposed(
                -1, site.problem.jacobianPattern(), site.sample.jacobian(), point.constraintDuals(), force);
        Arrays.setAll(point.boundDuals(), j -> variableIsHeld[j] ? force[j] : 0);
        return true;
    }

    /** Lets go what pulls the wrong way, holds what the move would cross, and tells whether there was any. */
    private boolean changeActiveSet(Point point, double[] move) {
        double[] changes = new double[slopes.length];
        SparseProducts.add(1, site.problem.jacobianPattern(), site.sample.jacobian(), move, changes);
        boolean hasChanged = false;
        for (int j = 0; j < sizes.length; j++) {
            double push = variableIsHeld[j] ? point.boundDuals()[j] * sizes[j] / objectiveSize : move[j] / sizes[j];
            if (variableSides[j] * push < -NOISE) {
                variableIsHeld[j] = !variableIsHeld[j];
                hasChanged = true;
            }
        }
        for (int i = 0; i < slopes.length; i++) {
            double push =
                    rowIsHeld[i] ? point.constraintDuals()[i] * slopes[i] / objectiveSize : changes[i] / slopes[i];
            if (rowSides[i] * push < -NOISE) {
                rowIsHeld[i] = !rowIsHeld[i];
                hasChanged = true;
            }
        }
        return hasChanged;
    }
}
