package dev.tamis.driver.interior;

import dev.tamis.numerics.Vectors;
import dev.tamis.spi.Context;
import dev.tamis.spi.hessian.Hessian;
import dev.tamis.spi.hessian.HessianFactory;
import dev.tamis.spi.hessian.Linearisation;
import dev.tamis.spi.linear.Factored;
import dev.tamis.spi.linear.LinearSolverFactory;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Computes Newton directions of the primal-dual equations: (13) of Wächter and Biegler, (9) of Costa and Fernandes. */
final class NewtonSystem {
    /** Refinement aims at this relative error. */
    private static final double WANTED_ERROR = 1e-10;

    /** An error above this makes the factorisation pivot more carefully. */
    private static final double POOR_ERROR = 1e-8;

    /** An error that stays above this means that the matrix is singular in all but name. */
    private static final double USELESS_ERROR = 1e-5;

    /** Multipliers that grow by more than this factor in one step come from nearly inconsistent constraints. */
    private static final double LARGEST_MULTIPLIER_GROWTH = 1e4;

    private static final int SETTLING_DIRECTIONS = 3;
    private static final int MOST_REPAIRS = 6;

    /** Inverse iteration ends after this many steps, or once a negative curvature changes by less than this share. */
    private static final int MOST_INVERSE_ITERATIONS = 20;

    private static final double SETTLED_CURVATURE = 0.1;

    private final SlackForm form;
    private final Hessian hessian;
    private final KktMatrix matrix;
    private final InertiaCorrection correction;
    private final double[] diagonal;
    private final double[] force;
    private final double[] targets;
    private double barrier;
    private double leastShift;
    private boolean hasFactored;
    private int directions;

    NewtonSystem(Context context, SlackForm form) {
        this.form = form;
        hessian = context.create(HessianFactory.ROLE);
        matrix = new KktMatrix(form, hessian, context.create(LinearSolverFactory.ROLE));
        diagonal = new double[form.unknowns];
        force = new double[form.unknowns];
        targets = new double[form.sides];
        correction = new InertiaCorrection(context, matrix, form.rows > 0, diagonal);
    }

    /** δw of the present factors. */
    double regularisation() {
        return correction.primalShift();
    }

    /** Factors the matrix at a point. Where the Hessian is undefined, the identity stands in for it. */
    boolean factorAt(Iterate point, double barrierParameter) {
        boolean hasHessian = updateHessian(point);
        matrix.load(point.jacobian, hasHessian);
        Arrays.fill(diagonal, hasHessian ? 0 : 1);
        for (int side = 0; side < form.sides; side++) {
            diagonal[form.owner[side]] += point.sideMultipliers[side] / point.gaps[side];
        }
        double shift = leastShift;
        leastShift = 0;
        hasFactored = true;
        return correction.factor(barrierParameter, shift);
    }

    /** Whether there has been a direction, and the last one needed no larger shift than this. */
    boolean wasConvex(double shift) {
        return hasFactored && regularisation() <= shift;
    }

    /**
     * Looks for the direction of least curvature along the constraints, by inverse iteration with the shifted matrix.
     *
     * @param direction receives it, with unit length and no change of the multipliers
     * @return its curvature; zero when the matrix needs no shift
     */
    double leastCurvature(Iterate point, double barrierParameter, Direction direction) {
        if (!factorAt(point, barrierParameter) || regularisation() == 0) {
            return 0;
        }
        SplittableRandom random = new SplittableRandom(1);
        Arrays.setAll(force, i -> random.nextDouble(-1, 1));
        double[] noResiduals = new double[form.rows];
        double curvature = 0;
        for (int step = 0; step < MOST_INVERSE_ITERATIONS; step++) {
            matrix.solve(force, noResiduals, POOR_ERROR, direction);
            double norm = Vectors.norm2(direction.unknowns);
            double before = curvature;
            curvature = Vectors.dot(direction.unknowns, force) / (norm * norm) - regularisation();
            Vectors.scale(1 / norm, direction.unknowns);
            Vectors.copy(direction.unknowns, force);
            if (!(norm > 0) || (before < 0 && before - curvature <= SETTLED_CURVATURE * -before)) {
                break;
            }
        }
        Arrays.fill(direction.rowMultipliers, 0);
        Arrays.fill(direction.sideMultipliers, 0);
        return curvature;
    }

    /** Makes the next direction differ from one that failed: a fresh Hessian model, or else a shorter, steeper step. */
    void changeCourse(double shift) {
        leastShift = hessian.reset() ? 0 : Math.max(shift, 100 * regularisation());
    }

    /** The direction towards the solution of the barrier problem with this parameter. */
    boolean solve(Iterate point, double barrierParameter, Direction direction) {
        barrier = barrierParameter;
        Arrays.fill(targets, barrier);
        boolean isSolved = solveAgain(point, point.residuals, direction);
        double limit = LARGEST_MULTIPLIER_GROWTH
                * Math.max(1, Math.max(Vectors.normMax(point.rowMultipliers), Vectors.normMax(point.gradient)));
        // In the first steps the multipliers have yet to find their size, which an ill-conditioned Jacobian makes
        // large.
        boolean isTrusted = ++directions <= SETTLING_DIRECTIONS && !correction.hasDualShift();
        while (isSolved && !isTrusted && Vectors.normMax(direction.rowMultipliers) > limit && correction.stabilise()) {
            isSolved = solveAgain(point, point.residuals, direction);
        }
        return isSolved;
    }

    /** The same with Mehrotra's correction for the second-order term of a predictor step. */
    boolean solveCorrected(Iterate point, double barrierParameter, Direction predictor, Direction direction) {
        barrier = barrierParameter;
        for (int side = 0; side < form.sides; side++) {
            targets[side] = barrier - predictor.gapStep(side) * predictor.sideMultipliers[side];
        }
        return solveAgain(point, point.residuals, direction);
    }

    /** The last direction again, for other constraint residuals. */
    boolean solveAgain(Iterate point, double[] residuals, Direction direction) {
        for (int i = 0; i < force.length; i++) {
            force[i] = -point.lagrangianGradient[i];
        }
        for (int side = 0; side < form.sides; side++) {
            force[form.owner[side]] +=
                    form.sign[side] * (targets[side] / point.gaps[side] - barrier * form.damping[side]);
        }
        double error = matrix.solve(force, residuals, WANTED_ERROR, direction);
        for (int repair = 0; repair < MOST_REPAIRS && error > POOR_ERROR; repair++) {
            boolean tightened = matrix.tighten();
            if (!tightened && error <= USELESS_ERROR) {
                break;
            }
            if (!(tightened ? correction.refactor() : correction.shiftMore())) {
                return false;
            }
            error = matrix.solve(force, residuals, WANTED_ERROR, direction);
        }
        direction.complete(point, targets);
        return Double.isFinite(error);
    }

    /**
     * Solves a system of the same shape that estimates a start, with no constraint residuals.
     *
     * @param weights the diagonal, for each unknown
     * @param rightSide for each unknown
     * @return whether the matrix had the inertia of a minimum
     */
    boolean estimate(
            Iterate point,
            boolean withHessian,
            double[] weights,
            double dualShift,
            double[] rightSide,
            Direction answer) {
        matrix.load(point.jacobian, withHessian && updateHessian(point));
        return matrix.factor(weights, 0, dualShift) instanceof Factored.Inertia inertia
                && inertia.negative() == matrix.wantedNegative()
                && matrix.solve(rightSide, new double[form.rows], POOR_ERROR, answer) <= USELESS_ERROR;
    }

    private boolean updateHessian(Iterate point) {
        return hessian.update(new Linearisation(point.x, point.rowMultipliers, point.gradient, point.jacobian));
    }
}
