package dev.tamis.driver.interior;

import dev.tamis.api.Degree;
import dev.tamis.api.Status;
import dev.tamis.numerics.Convergence;
import dev.tamis.spi.Context;
import dev.tamis.spi.Outcome;
import dev.tamis.spi.SolveOptions;
import java.util.Optional;

/** Tests the iterates, and tightens the method's approximations when they keep the engine from agreeing. */
final class Termination {
    /** Each time the engine disagrees, the relaxation of the inequalities shrinks by this factor. */
    private static final double RELAXATION_FALL = 0.01;

    /** A filter that counts progress in any measure can accept steps for ever at a violation that stays within this share. */
    private static final double SAME_VIOLATION = 1e-4;

    private static final int LONGEST_HOLD = 200;

    /** The engine allows an error in the objective of a hundred times the tolerance, and the relaxation may take half. */
    private static final double ALLOWED_WORTH = 50;

    /** With no interior, the relaxation is worth up to the barrier's duality gap however small it is, so this is more. */
    private static final double BARRIER_GAPS = 2;

    private final SlackForm form;
    private final State state;
    private final Convergence convergence;
    private final double tolerance;
    private final boolean hasObjective;
    private final double feasible;
    private double heldViolation;
    private int heldFor;

    Termination(Context context, SlackForm form, State state) {
        this.form = form;
        this.state = state;
        feasible = Convergence.feasible(context.settings());
        convergence = new Convergence(context, context.settings().get(InteriorOptions.ACCEPTABLE_ITERATIONS));
        tolerance = context.settings().get(SolveOptions.TOLERANCE);
        hasObjective = form.problem.objectiveDegree() != Degree.CONSTANT;
    }

    /** The outcome, if the solve should end at the current iterate. */
    Optional<Outcome> check() {
        return check(error());
    }

    /**
     * The same after Newton steps that no longer change the unknowns. The dual residual is then only the rounding of
     * large terms, so the engine alone judges it, relative to those terms.
     */
    Optional<Outcome> checkSettled() {
        return check(Math.min(error(), state.error().withoutStationarity()));
    }

    private Optional<Outcome> check(double error) {
        Optional<Outcome> outcome = convergence.check(error, state.current().objective(), state.point());
        if (outcome.isEmpty() && error <= tolerance) {
            demandMore();
        } else if (outcome.isEmpty() && state.error().feasibility() <= Math.sqrt(tolerance)) {
            shrinkDearRelaxation();
        }
        return outcome;
    }

    /**
     * The outcome if a nearly converged iterate passes the engine's check. An earlier answer may miss the method's own
     * test only because the problem is now scaled at another point.
     */
    Optional<Outcome> confirmedByEngine() {
        return error() <= Math.sqrt(tolerance) ? convergence.confirm(state.point()) : Optional.empty();
    }

    /** Whether the iterates have kept one violation for so long that they are only creeping round a minimum of it. */
    boolean isStuckOutside() {
        double violation = state.current().statedViolation();
        if (violation <= feasible || Math.abs(violation - heldViolation) > SAME_VIOLATION * violation) {
            heldViolation = violation;
            heldFor = 0;
        }
        return ++heldFor > LONGEST_HOLD;
    }

    /** The best acceptable point so far, for when no more progress can be made. */
    Optional<Outcome> acceptable() {
        return convergence.acceptable();
    }

    /** The outcome when the method cannot go on. */
    Outcome giveUp(String reason) {
        convergence.consider(error(), state.point());
        return acceptable().orElseGet(() -> new Outcome(Status.ERROR, state.point(), reason));
    }

    private double worthOfRelaxation() {
        double worth = 0;
        for (int side = form.firstSlackSide; side < form.sides; side++) {
            worth +=
                    state.current().sideMultipliers[side] * form.relaxation() * Math.max(1, Math.abs(form.limit[side]));
        }
        return worth;
    }

    private double error() {
        return hasObjective ? state.error().of(0) : state.current().statedViolation();
    }

    /** The scaled problem is solved but the user's is not, so the two approximations that separate them must shrink. */
    private void demandMore() {
        state.lowerLeastBarrier(convergence.shortfall());
        if (form.firstSlackSide < form.sides && state.current().statedViolation() > 0) {
            shrinkRelaxation();
        }
    }

    /**
     * Shrinks a relaxation that is worth more of the objective than the engine will allow, once it is also worth more than
     * the barrier. Any later, and the iterates would be too near their bounds to follow.
     */
    private void shrinkDearRelaxation() {
        double allowed =
                ALLOWED_WORTH * tolerance * Math.max(1, Math.abs(state.current().objective()));
        if (worthOfRelaxation() > Math.max(allowed, BARRIER_GAPS * form.sides * state.barrier())) {
            shrinkRelaxation();
        }
    }

    private void shrinkRelaxation() {
        form.relax(form.relaxation() * RELAXATION_FALL);
        state.current().followBounds();
        state.currentChanged();
        state.filter().clear();
    }
}
