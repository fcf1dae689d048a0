package dev.tamis.driver.interior;

import dev.tamis.numerics.Vectors;
import dev.tamis.spi.Context;
import dev.tamis.spi.Progress;
import dev.tamis.spi.SolveOptions;
import org.jspecify.annotations.Nullable;

/**
 * Tells when a solution is worth another step. In an ill-conditioned fit the gradient is small long before the variables
 * have their digits. The last step, times the share of the gradient that it left, estimates how far they have yet to go.
 */
final class Polish {
    /** The estimate is rough, so it must be this far within the tolerance. */
    private static final double MARGIN = 0.1;

    /** A fit has few parameters, and each matters. In a larger model the steps would cost more than the digits are worth. */
    private static final int MOST_VARIABLES = 100;

    private final State state;
    private final double tolerance;
    private int stepsLeft;
    private double lastStationarity = Double.POSITIVE_INFINITY;
    private double distance;

    /** With constraints, steps are long for other reasons too, so such problems are not polished. */
    Polish(Context context, SlackForm form, State state) {
        this.state = state;
        tolerance = context.settings().get(SolveOptions.TOLERANCE);
        stepsLeft = form.rows == 0 && form.variables <= MOST_VARIABLES
                ? context.settings().get(InteriorOptions.POLISH_STEPS)
                : 0;
    }

    /** Sees the current iterate, and the step that led to it. */
    void observe(Progress.@Nullable Step step) {
        double stationarity = state.error().stationarity();
        boolean isNewton = step != null && step.length() == 1 && step.regularisation() == 0;
        distance = step != null && isNewton ? step.norm() * Math.min(1, stationarity / lastStationarity) : 0;
        lastStationarity = stationarity;
    }

    /** A step along a curved valley may raise the gradient again, and then the next one lowers it. */
    boolean wantsStep(boolean isAtSolution) {
        boolean isFar = distance > MARGIN * tolerance * Math.max(1, Vectors.normMax(state.current().x));
        return (isFar || !isAtSolution) && stepsLeft-- > 0;
    }
}
