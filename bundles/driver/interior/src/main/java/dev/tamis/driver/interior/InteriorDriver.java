package dev.tamis.driver.interior;

import dev.tamis.api.Status;
import dev.tamis.spi.Context;
import dev.tamis.spi.Outcome;
import dev.tamis.spi.Progress;
import dev.tamis.spi.Settings;
import dev.tamis.spi.SolveOptions;
import dev.tamis.spi.driver.Driver;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The outer loop of the primal-dual interior-point method: Algorithm A of Wächter and Biegler (2006). */
final class InteriorDriver implements Driver {
    /** Inequalities are relaxed (§3.5) by at most this share of the tolerance, so that rounding leaves them within it. */
    private static final double TOLERATED_SHARE = 0.9999;

    /** A tiny step says nothing of optimality unless the violation is below this. */
    private static final double NEARLY_FEASIBLE = 1e-4;

    /** One tiny or noisy step may be chance. This many in a row show that the barrier problem is solved as well as it can be. */
    private static final int SETTLED_STEPS = 2;

    /** This many tiny steps in a row end the solve. */
    private static final int MOST_TINY_STEPS = 12;

    private final Context context;
    private final SlackForm form;
    private final State state;
    private final Direction direction;
    private final NewtonSystem newton;
    private final BarrierUpdate barrierUpdate;
    private final LineSearch lineSearch;
    private final Watchdog watchdog;
    private final Termination termination;
    private final Recovery recovery;
    private final Saddles saddles;
    private final Softening softening;
    private final Polish polish;
    private int tinySteps;
    private int noiseSteps;

    InteriorDriver(Context context) {
        this.context = context;
        Settings settings = context.settings();
        form = new SlackForm(
                context.run().problem(),
                Math.min(
                        settings.get(SolveOptions.RELAXATION), TOLERATED_SHARE * settings.get(SolveOptions.TOLERANCE)));
        state = new State(context, form);
        direction = new Direction(form);
        newton = new NewtonSystem(context, form);
        barrierUpdate = newBarrierUpdate(settings.get(InteriorOptions.BARRIER_UPDATE));
        lineSearch = new LineSearch(context, form, state, newton);
        watchdog = new Watchdog(context, form, state, lineSearch);
        termination = new Termination(context, form, state);
        recovery = new Recovery(context, form, state, newton, termination);
        saddles = new Saddles(context, state, newton);
        softening = new Softening(context, form, state);
        polish = new Polish(context, form, state);
    }

    @Override
    public Outcome solve() {
        Optional<Outcome> early = start();
        if (early.isPresent()) {
            return early.get();
        }
        Optional<Outcome> outcome = test(null);
        while (outcome.isEmpty()) {
            softening.update();
            boolean hasDirection = barrierUpdate.direct(tinySteps >= SETTLED_STEPS, direction);
            Optional<Progress.Step> step = hasDirection ? takeStep() : Optional.empty();
            outcome = step.isPresent() ? test(step.get()) : restore();
        }
        return saddles.better(outcome.get());
    }

    /** Finds the iterate at which the line search begins, or the outcome if the solve ends before. */
    private Optional<Outcome> start() {
        StartingPoint start = new StartingPoint(context.settings(), form, newton, state.current(), direction);
        WarmSteps warm = new WarmSteps(context, form, state, newton, termination, start);
        if (warm.place()) {
            return warm.take(direction);
        }
        OptionalDouble firstBarrier = start.place();
        if (firstBarrier.isEmpty()) {
            return Optional.of(Outcome.undefinedStart(context.run(), state.current().x));
        }
        state.currentChanged();
        state.begin(firstBarrier.getAsDouble());
        return Optional.empty();
    }

    /** Logs the current iterate with the step that led to it, and returns the outcome if the solve ends there. */
    private Optional<Outcome> test(Progress.@Nullable Step step) {
        boolean mayGoOn = state.report(step);
        polish.observe(step);
        Optional<Outcome> outcome = noiseSteps >= SETTLED_STEPS ? termination.checkSettled() : termination.check();
        if (outcome.isPresent()) {
            return mayGoOn ? endUnlessAtSaddle(outcome.get()) : outcome;
        }
        if (!mayGoOn) {
            return state.interrupted();
        }
        if (termination.isStuckOutside()) {
            return Optional.of(termination.giveUp("the violation has stopped falling"));
        }
        return tinySteps == MOST_TINY_STEPS
                ? Optional.of(termination.giveUp("the steps are too small to change the variables"))
                : Optional.empty();
    }

    private Optional<Outcome> endUnlessAtSaddle(Outcome outcome) {
        Optional<Progress.Step> escape = saddles.leave(outcome, direction);
        if (escape.isEmpty()) {
            return Optional.of(polished(outcome));
        }
        watchdog.reset();
        return test(escape.get());
    }

    /** The last solution that further Newton steps find, for as long as they are worth taking. */
    private Outcome polished(Outcome outcome) {
        Outcome solution = outcome;
        boolean isSolution = outcome.status() == Status.OPTIMAL;
        boolean mayGoOn = isSolution;
        while (mayGoOn && polish.wantsStep(isSolution)) {
            solution = new Outcome(solution.status(), solution.point().copy(), solution.message());
            Optional<Progress.Step> step =
                    newton.direct(state.current(), state.barrier(), direction) ? takeStep() : Optional.empty();
            if (step.isEmpty()) {
                break;
            }
            mayGoOn = state.report(step.get());
            polish.observe(step.get());
            Optional<Outcome> next = termination.check().filter(found -> found.status() == Status.OPTIMAL);
            isSolution = next.isPresent();
            solution = next.orElse(solution);
        }
        return solution;
    }

    private Optional<Progress.Step> takeStep() {
        noiseSteps = newton.regularisation() == 0 && direction.isNoise(state.current()) ? noiseSteps + 1 : 0;
        if (direction.isTiny(state.current(), 1) && state.error().feasibility() <= NEARLY_FEASIBLE) {
            return takeTinyStep();
        }
        tinySteps = 0;
        Optional<Progress.Step> step = watchdog.step(direction);
        if (step.isEmpty()) {
            return recovery.softStep(direction);
        }
        recovery.lineSearchSucceeded();
        return step;
    }

    /** §3.9: the multipliers may still have far to go, and no filter could tell the points apart. */
    private Optional<Progress.Step> takeTinyStep() {
        tinySteps++;
        watchdog.reset();
        double length = lineSearch.longest(direction);
        return lineSearch.tryStep(direction, length) && state.acceptTrial()
                ? Optional.of(lineSearch.describe(direction, length, "t"))
                : Optional.empty();
    }

    private Optional<Outcome> restore() {
        watchdog.reset();
        Optional<Outcome> outcome = recovery.recover(direction, softening.end());
        return outcome.isPresent() ? outcome : test(null);
    }

    /** With no bounds there is no complementarity for a rule to follow. */
    private BarrierUpdate newBarrierUpdate(InteriorOptions.Update rule) {
        return switch (form.sides == 0 ? InteriorOptions.Update.MONOTONE : rule) {
            case MONOTONE -> new MonotoneUpdate(state, newton);
            case ADAPTIVE -> new AdaptiveUpdate(state, newton, new Direction(form));
            case COMPLEMENTARITY -> new ComplementarityUpdate(state, newton);
        };
    }
}
