package dev.tamis.driver.interior;

import dev.tamis.api.Degree;
import dev.tamis.api.Point;
import dev.tamis.api.Status;
import dev.tamis.numerics.Vectors;
import dev.tamis.spi.Context;
import dev.tamis.spi.Outcome;
import dev.tamis.spi.Run;
import dev.tamis.spi.SolveOptions;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides when an iterate is an answer. It is one only if the engine, on the unscaled model, would agree. */
final class Termination {
    /** Variables or an objective beyond this size have diverged. */
    private static final double DIVERGED = 1e20;

    /** Each time the engine disagrees, the relaxation of the inequalities shrinks by this factor. */
    private static final double RELAXATION_FALL = 0.01;

    private final Run run;
    private final SlackForm form;
    private final State state;
    private final double tolerance;
    private final double acceptableTolerance;
    private final int patience;
    private final boolean hasObjective;
    private int acceptableStreak;
    private double bestError = Double.POSITIVE_INFINITY;
    private @Nullable Point best;

    Termination(Context context, SlackForm form, State state) {
        run = context.run();
        this.form = form;
        this.state = state;
        tolerance = context.settings().get(SolveOptions.TOLERANCE);
        acceptableTolerance = Math.max(tolerance, context.settings().get(SolveOptions.ACCEPTABLE_TOLERANCE));
        patience = context.settings().get(InteriorOptions.ACCEPTABLE_ITERATIONS);
        hasObjective = form.problem.objectiveDegree() != Degree.CONSTANT;
    }

    /** The outcome, if the solve should end at the current iterate. */
    Optional<Outcome> check() {
        Iterate current = state.current();
        double error = hasObjective ? state.error().of(0) : current.statedViolation();
        if (error > acceptableTolerance) {
            acceptableStreak = 0;
            return current.objective() < -DIVERGED || Vectors.normMax(current.x) > DIVERGED
                    ? Optional.of(diverged())
                    : Optional.empty();
        }
        double unscaled = run.kktError(state.point());
        if (error <= tolerance) {
            if (unscaled <= tolerance) {
                return Optional.of(new Outcome(Status.OPTIMAL, state.point(), "the KKT conditions hold"));
            }
            demandMore();
        }
        remember(Math.max(error, unscaled));
        return ++acceptableStreak >= patience ? acceptable() : Optional.empty();
    }

    /** The best acceptable point so far, the current one included, for when no more progress can be made. */
    Optional<Outcome> acceptable() {
        return Optional.ofNullable(best)
                .map(point -> new Outcome(Status.ACCEPTABLE, point, "progress stalled near a solution"));
    }

    /** The outcome when the method cannot go on. */
    Outcome giveUp(String reason) {
        remember(Math.max(state.error().feasibility(), run.kktError(state.point())));
        return acceptable().orElseGet(() -> new Outcome(Status.ERROR, state.point(), reason));
    }

    private void remember(double error) {
        if (error <= acceptableTolerance && error < bestError) {
            bestError = error;
            best = state.point().copy();
        }
    }

    /** The scaled problem is solved but the user's is not, so the two approximations that separate them must shrink. */
    private void demandMore() {
        state.lowerLeastBarrier();
        if (form.firstSlackSide < form.sides && state.current().statedViolation() > 0) {
            form.relax(form.relaxation() * RELAXATION_FALL);
            state.current().followBounds();
            state.currentChanged();
            state.filter().clear();
        }
    }

    private Outcome diverged() {
        double[] x = state.current().x;
        int largest = IntStream.range(0, x.length)
                .boxed()
                .max(Comparator.comparingDouble(j -> Math.abs(x[j])))
                .orElseThrow();
        return new Outcome(
                Status.UNBOUNDED,
                state.point(),
                "the iterates diverge, led by variable " + form.problem.variableName(largest));
    }
}
