package dev.tamis.driver.filtrane;

import dev.tamis.api.Bounds;
import dev.tamis.api.Preconditioner;
import dev.tamis.api.Status;
import dev.tamis.driver.filtrane.Acceptance.Reason;
import dev.tamis.driver.filtrane.FiltraneOptions.BoundRule;
import dev.tamis.numerics.Vectors;
import dev.tamis.spi.Context;
import dev.tamis.spi.Outcome;
import dev.tamis.spi.Progress;
import dev.tamis.spi.Run;
import dev.tamis.spi.driver.Driver;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Algorithm 2.1 of Gould and Toint (2003), which minimises half the sum of the squared violations. */
final class FiltraneDriver implements Driver {
    /** How far an undefined start is moved from its bounds, relative to the bound or to the range. */
    private static final double PUSH = 1e-2;

    /** A step away from a saddle must lower the merit by this share, which rounding cannot. */
    private static final double ESCAPE_FALL = 1e-6;

    /** The lengths that such a step may have: 1, ¼ and so on. */
    private static final int ESCAPE_LENGTHS = 8;

    /** A point where something is undefined counts as one where the merit rose. */
    private static final double UNDEFINED_RATIO = -1;

    private final Context context;
    private final Run run;
    private final BoundRule boundRule;
    private final Linearised derivatives;
    private final Stepper stepper;
    private final Stopping stopping;
    private Iterate current;
    private Iterate trial;

    FiltraneDriver(Context context, Optional<Preconditioner> own) {
        this.context = context;
        run = context.run();
        boundRule = context.settings().get(FiltraneOptions.BOUNDS);
        derivatives = new Linearised(run.problem(), run.evaluator(), boundRule != BoundRule.PENALISE);
        stepper = new Stepper(context, derivatives, own);
        stopping = new Stopping(context, derivatives);
        current = new Iterate(run.problem(), run.evaluator());
        trial = new Iterate(run.problem(), run.evaluator());
    }

    @Override
    public Outcome solve() {
        if (!startAt(0) && !startAt(PUSH)) {
            return error("at the start, "
                    + run.evaluator().explainUndefined(current.x).orElse("a constraint or a derivative is undefined"));
        }
        Acceptance acceptance = new Acceptance(context, current);
        Region region = new Region(context.settings(), acceptance.hasFilter());
        boolean proceeds = report(acceptance, region, null);
        while (true) {
            Optional<Outcome> solution = stopping.feasible(current);
            if (solution.isPresent() || !proceeds) {
                return solution.orElseGet(() -> Outcome.interrupted(stopping.point(current)));
            }
            changeCourseIfHeldUp(region);
            if (stopping.isStationary(current) || stopping.isStalled()) {
                Optional<Progress.Step> escape = leaveSaddle(region);
                if (escape.isEmpty()) {
                    return context.isStopRequested()
                            ? Outcome.interrupted(stopping.point(current))
                            : stopping.atEnd(current);
                }
                proceeds = report(acceptance, region, escape.get());
                continue;
            }
            Optional<Step> step = stepper.step(region);
            if (step.isEmpty()) {
                return context.isStopRequested()
                        ? Outcome.interrupted(stopping.point(current))
                        : error(
                                "a product with the Jacobian is undefined, or the preconditioner is not positive definite");
            }
            proceeds = report(acceptance, region, take(step.get(), region, acceptance));
        }
    }

    /** Slow progress calls for a better preconditioner first, and then for freedom from the bounds. */
    private void changeCourseIfHeldUp(Region region) {
        boolean isSlow = stopping.isStalled() || stopping.isSlow();
        if (isSlow && stepper.turnToFactorisation()) {
            stopping.restart();
        } else if ((isSlow || stopping.isStationary(current))
                && boundRule == BoundRule.AUTO
                && derivatives.keepsBounds()
                && current.bounded.length > 0) {
            run.note("progress stalled within the bounds, so they now count as inequalities");
            derivatives.releaseBounds();
            derivatives.moveTo(current);
            stepper.moved();
            stopping.restart();
            region.restart(context.settings().get(FiltraneOptions.RADIUS));
        }
    }

    /** Steps 4 to 6. */
    private Progress.Step take(Step step, Region region, Acceptance acceptance) {
        boolean isDefined = tryStep(1);
        stepper.learn(step, current, trial);
        double ratio = isDefined ? step.ratio(current, trial) : UNDEFINED_RATIO;
        Reason reason = isDefined
                ? acceptance.judge(current, trial, step, ratio, region.contains(step.norm()))
                : Reason.REJECTED;
        stopping.tried(current, trial, step);
        if (reason != Reason.REJECTED && !moveToTrial()) {
            reason = Reason.REJECTED;
            ratio = UNDEFINED_RATIO;
        }
        acceptance.accepted(current, reason);
        region.update(step.norm(), ratio, reason != Reason.REJECTED);
        if (step.isNewton()) {
            context.count("newton_steps");
        }
        return new Progress.Step(
                Vectors.normMax(stepper.vector) / step.length(),
                reason == Reason.REJECTED ? 0 : step.length(),
                step.shift(),
                1,
                reason.letter + (step.isNewton() ? "n" : ""));
    }

    /** A zero gradient may be a saddle or a maximum of the violation, as at a start of all zeros. */
    private Optional<Progress.Step> leaveSaddle(Region region) {
        if (!stepper.findNegativeCurvature()) {
            return Optional.empty();
        }
        for (int tried = 0; tried < 2 * ESCAPE_LENGTHS; tried++) {
            // Each length is tried both ways, because a bound may block one.
            double length = Math.scalb(1.0, tried % 2 - tried);
            if (tryStep(tried % 2 == 0 ? length : -length)
                    && trial.merit() < (1 - ESCAPE_FALL) * current.merit()
                    && moveToTrial()) {
                stopping.restart();
                region.restart(length);
                return Optional.of(new Progress.Step(Vectors.normMax(stepper.vector), length, 0, tried + 1, "c"));
            }
        }
        return Optional.empty();
    }

    /** Bounds often mark where the functions are defined, so an undefined point is tried again within them. */
    private boolean tryStep(double length) {
        trial.place(current.x, length, stepper.vector);
        if (derivatives.keepsBounds()) {
            trial.clamp();
        }
        return trial.evaluate() || (trial.clamp() && trial.evaluate());
    }

    /** Returns false, and stays, when the derivatives are undefined there. */
    private boolean moveToTrial() {
        stepper.moved();
        if (!derivatives.moveTo(trial) && trial.merit() > 0) {
            derivatives.moveTo(current);
            return false;
        }
        Iterate previous = current;
        current = trial;
        trial = previous;
        return true;
    }

    private boolean startAt(double push) {
        Bounds bounds = run.problem().variableBounds();
        Vectors.copy(run.problem().start().x(), current.x);
        for (int j : current.bounded) {
            double x = bounds.clamp(j, current.x[j]);
            double lower = bounds.lower()[j];
            double upper = bounds.upper()[j];
            double gap = push * Math.min(Math.max(1, Math.abs(x)), upper - lower);
            current.x[j] = Math.min(Math.max(x, lower + gap), upper - gap);
        }
        return current.evaluate() && (derivatives.moveTo(current) || current.merit() == 0);
    }

    private boolean report(Acceptance acceptance, Region region, Progress.@Nullable Step step) {
        return run.report(new Progress(
                stopping.point(current),
                current.objective(),
                current.violation(),
                Vectors.normMax(derivatives.gradient),
                region.radius(),
                step,
                acceptance.measures(current)));
    }

    private Outcome error(String message) {
        return new Outcome(Status.ERROR, stopping.point(current), message);
    }
}
