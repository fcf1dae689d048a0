package dev.tamis.engine.review;

import dev.tamis.numerics.SparseProducts;
import dev.tamis.numerics.Vectors;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Lowers the sum of the squared violations by the method of Levenberg and Marquardt, within the variables' bounds. */
final class Projection {
    /** The first and least damping, relative to the square of the Jacobian's smallest row: all but a Gauss–Newton step. */
    private static final double LEAST_DAMPING = 1e-12;

    private static final double DAMPING_GROWTH = 10;

    /** A damping below this hardly shortens a step, and grows twice as fast. So does one that keeps failing. */
    private static final double FELT_DAMPING = 1e-4;

    /** Enough growth to shorten a step by the whole range of double precision, twice over. */
    private static final int MOST_REJECTIONS = 45;

    /** The violation is stationary when no move of one variable by its size would change it by this share. */
    private static final double FLAT = 1e-7;

    /** It is so too when a step that is worth taking gains less than this share. */
    private static final double LEAST_GAIN = 1e-9;

    /** A step that gains less than this share of what it promised was too long. */
    private static final double TRUSTED = 0.25;

    /** A step moves no variable by more than this many times its size, or it could leap far past an inequality. */
    private static final double LONGEST_MOVE = 3;

    /** A variable this near to a bound, relative to its size, is on it. */
    private static final double ON_BOUND = 1e-9;

    /** How a descent ended. */
    enum End {
        FEASIBLE,
        STATIONARY,
        UNFINISHED
    }

    private final Site site;
    private @Nullable BorderedSystem system;
    private double damping;
    private int factorisationsLeft;
    private int factorisations;

    Projection(Site site) {
        this.site = site;
    }

    /** Moves the site, at which the constraints are defined, until it is feasible or can get no nearer. */
    End descend(BooleanSupplier isFeasible, int mostFactorisations) {
        damping = LEAST_DAMPING;
        factorisationsLeft = mostFactorisations;
        while (!isFeasible.getAsBoolean()) {
            double[] excess = site.excess();
            double[] slope = new double[site.problem.variables()];
            SparseProducts.addTransposed(1, site.problem.jacobianPattern(), site.sample.jacobian(), excess, slope);
            double[] sizes = site.sizes();
            double steepest = 0;
            for (int j = 0; j < sizes.length; j++) {
                if (!Double.isFinite(slope[j])) {
                    return End.UNFINISHED;
                }
                sizes[j] = slope[j] != 0 && site.isBlocked(j, -slope[j], ON_BOUND * sizes[j]) ? 0 : sizes[j];
                steepest = Math.max(steepest, Math.abs(slope[j]) * sizes[j]);
            }
            double before = Vectors.dot(excess, excess);
            if (steepest == 0 || !step(excess, sizes)) {
                return factorisationsLeft < 0 || site.mustStop() ? End.UNFINISHED : End.STATIONARY;
            }
            double[] left = site.excess();
            if (steepest <= FLAT * before && Vectors.dot(left, left) > (1 - LEAST_GAIN) * before) {
                return End.STATIONARY;
            }
        }
        return End.FEASIBLE;
    }

    /** How many matrices all descents so far have factored. */
    int factorisations() {
        return factorisations;
    }

    /** Takes a step that lowers the violation, with as much damping as that needs. */
    private boolean step(double[] excess, double[] sizes) {
        if (system == null) {
            system = new BorderedSystem(
                    site.solver, BorderedSystem.noHessian(sizes.length), site.problem.jacobianPattern());
        }
        double[] slopes = site.rowSlopes(sizes);
        double[] active = new double[excess.length];
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < active.length; i++) {
            active[i] = excess[i] != 0 || site.problem.constraintBounds().isEquality(i) ? 1 : 0;
            least = excess[i] != 0 && slopes[i] > 0 ? Math.min(least, slopes[i]) : least;
        }
        Vectors.scale(1 / least, active);
        double[] wanted = new double[excess.length];
        Arrays.setAll(wanted, i -> -excess[i] * active[i]);
        double[] jacobian = site.sample.jacobian().clone();
        system.load(new double[0], jacobian, sizes, active);
        double[] from = site.x();
        double before = Vectors.dot(excess, excess);
        for (int tried = 0; tried < MOST_REJECTIONS && !site.mustStop() && --factorisationsLeft >= 0; tried++) {
            factorisations++;
            if (system.factor(1, damping)) {
                double[] solution = system.solve(new double[from.length], wanted);
                double[] move = new double[from.length];
                double longest = Vectors.normMax(Arrays.copyOf(solution, from.length));
                double share = Math.min(1, LONGEST_MOVE / longest);
                Arrays.setAll(move, j -> share * solution[j] * sizes[j]);
                double promised = before - predicted(excess, active, jacobian, move);
                if (promised <= LEAST_GAIN * before && damping > 1 && longest < 1) {
                    break;
                }
                Vectors.addScaled(1, from, move);
                double[] left = site.moveTo(move) ? site.excess() : excess;
                double gained = before - Vectors.dot(left, left);
                if (gained > 0) {
                    damping = gained < TRUSTED * promised
                            ? damping * DAMPING_GROWTH
                            : Math.max(LEAST_DAMPING, damping / DAMPING_GROWTH);
                    return true;
                }
            }
            damping *= tried < 2 && damping >= FELT_DAMPING ? DAMPING_GROWTH : DAMPING_GROWTH * DAMPING_GROWTH;
        }
        site.moveTo(from);
        return false;
    }

    private double predicted(double[] excess, double[] active, double[] jacobian, double[] move) {
        double[] left = excess.clone();
        SparseProducts.add(1, site.problem.jacobianPattern(), jacobian, move, left);
        Arrays.setAll(left, i -> active[i] == 0 ? 0 : left[i]);
        return Vectors.dot(left, left);
    }
}
