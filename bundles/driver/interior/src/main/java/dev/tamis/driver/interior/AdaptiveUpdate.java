package dev.tamis.driver.interior;

import dev.tamis.numerics.Vectors;
import java.util.Arrays;

/**
 * The adaptive rule of Nocedal, Wächter and Waltz (2009). While the KKT error keeps falling, each step takes its μ from
 * Mehrotra's predictor. When it does not, the monotone rule takes over until it has made up the ground.
 */
final class AdaptiveUpdate implements BarrierUpdate {
    /** The error must fall below the largest of this many earlier ones, by this factor. */
    private static final int REMEMBERED = 4;

    private static final double PROGRESS = 0.9999;

    /** The monotone rule starts from this share of the mean complementarity. */
    private static final double RESTART_SHARE = 0.8;

    /** One step aims at no less than this share of the mean complementarity. */
    private static final double LEAST_SHARE = 1e-6;

    /** A predictor that the bounds cut shorter than this says little about the second-order term. */
    private static final double TRUSTED_PREDICTOR = 0.1;

    /** After this many monotone steps in a row that the bounds cut below this length, μ rises by this factor. */
    private static final int MOST_JAMMED_STEPS = 3;

    private static final double JAMMED_LENGTH = 0.05;
    private static final double RECENTRING = 100;
    private static final double LARGEST_RECENTRED = 1;

    private final State state;
    private final NewtonSystem newton;
    private final MonotoneUpdate monotone;
    private final Direction predictor;
    private final double[] errors = Vectors.filled(REMEMBERED, Double.POSITIVE_INFINITY);
    private int freeSteps;
    private int jammedSteps;
    private boolean isFree = true;

    AdaptiveUpdate(State state, NewtonSystem newton, Direction predictor) {
        this.state = state;
        this.newton = newton;
        this.predictor = predictor;
        monotone = new MonotoneUpdate(state, newton);
    }

    @Override
    public boolean direct(boolean isStuck, Direction direction) {
        Iterate point = state.current();
        double error = KktError.total(point, 0);
        boolean progresses = !isStuck && error <= PROGRESS * Vectors.normMax(errors);
        if (isFree && !progresses) {
            isFree = false;
            state.setBarrier(RESTART_SHARE * point.meanComplementarity());
        } else if (!isFree && progresses && monotone.isSolved()) {
            isFree = true;
        }
        if (!isFree) {
            recentreIfJammed(direction);
            return monotone.direct(isStuck, direction);
        }
        if (freeSteps == 0) {
            Arrays.fill(errors, error);
        }
        errors[freeSteps++ % REMEMBERED] = error;
        if (!newton.factorAt(point, state.barrier()) || !newton.solve(point, 0, predictor)) {
            return false;
        }
        double mean = point.meanComplementarity();
        double share = predictedComplementarity(point) / mean;
        state.setBarrier(mean * Math.min(1, Math.max(LEAST_SHARE, share * share * share)));
        if (newton.regularisation() == 0 && predictor.longestCommon(1) > TRUSTED_PREDICTOR) {
            return newton.solveCorrected(point, state.barrier(), predictor, direction);
        }
        return newton.solve(point, state.barrier(), direction);
    }

    /** A parameter that fell too early leaves the iterates against their bounds, and only a larger one frees them. */
    private void recentreIfJammed(Direction last) {
        jammedSteps = last.longestPrimal(1) < JAMMED_LENGTH ? jammedSteps + 1 : 0;
        if (jammedSteps >= MOST_JAMMED_STEPS && state.barrier() * RECENTRING <= LARGEST_RECENTRED) {
            state.setBarrier(RECENTRING * state.barrier());
            jammedSteps = 0;
        }
    }

    /** The mean complementarity after the longest step along the predictor. */
    private double predictedComplementarity(Iterate point) {
        double primal = predictor.longestPrimal(1);
        double dual = predictor.longestDual(1);
        double sum = 0;
        for (int side = 0; side < point.gaps.length; side++) {
            sum += (point.gaps[side] + primal * predictor.gapStep(side))
                    * (point.sideMultipliers[side] + dual * predictor.sideMultipliers[side]);
        }
        return sum / point.gaps.length;
    }
}
