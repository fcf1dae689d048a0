package dev.tamis.driver.interior;

import dev.tamis.api.Status;
import dev.tamis.numerics.Convergence;
import dev.tamis.spi.Context;
import dev.tamis.spi.Outcome;
import dev.tamis.spi.Progress;
import dev.tamis.spi.SolveOptions;
import dev.tamis.spi.restoration.Restoration;
import dev.tamis.spi.restoration.RestorationFactory;
import dev.tamis.spi.restoration.Restored;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the driver does when the line search finds no step: soft steps, the restoration phase, then a new course. */
final class Recovery {
    /** A soft step must lower the KKT residual by this factor. */
    private static final double SOFT_PROGRESS = 0.9999;

    /** How often one solve may forget its filter and try another direction before it gives up. */
    private static final int MOST_RESTARTS = 10;

    /** The first of those directions has this primal shift, and each later one ten times more. */
    private static final double RESTART_SHIFT = 1e-4;

    /** After this many phases in a row that each ended no more feasible than the one before, the next must do better. */
    private static final int MOST_VAIN_RESTORATIONS = 2;

    /** Linear rows that fail though softened may be infeasible. A phase then reaches this share of the violation, or shows it. */
    private static final double LINEAR_FALL = 0.01;

    /** A violation this many times below the tolerance leaves a restoration phase nothing to gain. */
    private static final double FEASIBILITY_MARGIN = 100;

    private final Context context;
    private final SlackForm form;
    private final State state;
    private final NewtonSystem newton;
    private final Termination termination;
    private final int mostSoftSteps;
    private final double tolerance;
    private @Nullable Restoration restoration;
    private int softSteps;
    private int restarts;
    private int vainRestorations;
    private double lastRestored = Double.POSITIVE_INFINITY;

    Recovery(Context context, SlackForm form, State state, NewtonSystem newton, Termination termination) {
        this.context = context;
        this.form = form;
        this.state = state;
        this.newton = newton;
        this.termination = termination;
        mostSoftSteps = context.settings().get(InteriorOptions.SOFT_STEPS);
        tolerance = context.settings().get(SolveOptions.TOLERANCE);
    }

    /** Learns that the line search found a step. */
    void lineSearchSucceeded() {
        softSteps = 0;
    }

    /** Takes the longest step if it lowers the residual of the primal-dual equations (Wächter and Biegler, §3.3). */
    Optional<Progress.Step> softStep(Direction direction) {
        double length = direction.longestCommon(state.boundaryFraction());
        if (softSteps++ >= mostSoftSteps
                || !state.tryStep(state.current(), direction, length, length)
                || !(KktError.total(state.trial(), state.barrier())
                        <= SOFT_PROGRESS * KktError.total(state.current(), state.barrier()))) {
            return Optional.empty();
        }
        context.count("soft_steps");
        state.filter().add(state.currentMeasures());
        state.acceptTrial();
        return Optional.of(newton.describe(direction, length, 1, "s"));
    }

    /**
     * Finds a point or a course from which the method can go on.
     *
     * @param scratch a direction that may be overwritten
     * @param wasSoft whether even softened rows gave no step
     * @return the outcome of the solve when there is none
     */
    Optional<Outcome> recover(Direction scratch, boolean wasSoft) {
        softSteps = 0;
        if (context.isStopRequested()) {
            return state.interrupted();
        }
        if (state.error().of(0) <= context.settings().get(SolveOptions.ACCEPTABLE_TOLERANCE)
                && termination.acceptable().isPresent()) {
            return termination.acceptable();
        }
        if (state.error().feasibility() <= tolerance / FEASIBILITY_MARGIN
                || !context.settings().get(InteriorOptions.RESTORE)) {
            return restart("no step makes progress");
        }
        return restore(scratch, wasSoft && form.hasLinearRows);
    }

    /** Step A-9 of Wächter and Biegler. */
    private Optional<Outcome> restore(Direction scratch, boolean mayBeInfeasible) {
        if (restoration == null) {
            restoration = context.create(RestorationFactory.ROLE);
        }
        context.count("restorations");
        state.filter().add(state.currentMeasures());
        double toBeat = vainRestorations < MOST_VAIN_RESTORATIONS ? Double.POSITIVE_INFINITY : lastRestored;
        toBeat =
                mayBeInfeasible ? Math.min(toBeat, LINEAR_FALL * state.current().violation()) : toBeat;
        RestorationGoal goal = new RestorationGoal(form, state, newton, scratch, toBeat);
        Restored restored = restoration.restore(goal);
        return switch (restored.kind()) {
            case GOOD_ENOUGH ->
                goal.moveTo(restored.x())
                        ? noteRestored()
                        : restart("derivatives are undefined where restoration ended");
            case INTERRUPTED -> state.interrupted();
            case FAILED -> restart("the restoration phase made no progress");
            case LEAST_VIOLATION -> atLeastViolation(goal, restored.x());
        };
    }

    private Optional<Outcome> noteRestored() {
        double violation = state.current().violation();
        vainRestorations = violation > RestorationGoal.REQUIRED_FALL * lastRestored ? vainRestorations + 1 : 0;
        lastRestored = violation;
        return Optional.empty();
    }

    private Optional<Outcome> atLeastViolation(RestorationGoal goal, double[] x) {
        if (goal.moveTo(x) && state.current().statedViolation() > Convergence.feasible(context.settings())) {
            state.report(null);
            return termination
                    .acceptable()
                    .or(() -> Optional.of(new Outcome(
                            Status.INFEASIBLE, state.point(), "the point is a local minimum of the violation")));
        }
        return restart("the restoration phase found a feasible point, but no step from it makes progress");
    }

    private Optional<Outcome> restart(String reason) {
        if (restarts == MOST_RESTARTS) {
            return Optional.of(termination.giveUp(reason));
        }
        context.count("restarts");
        state.restartFilter();
        newton.changeCourse(RESTART_SHIFT * Math.pow(10, restarts++));
        return Optional.empty();
    }
}
