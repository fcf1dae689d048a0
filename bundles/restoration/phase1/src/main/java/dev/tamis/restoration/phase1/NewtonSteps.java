package dev.tamis.restoration.phase1;

import dev.tamis.numerics.sqp.FeasibilityWalk;
import dev.tamis.numerics.sqp.Step;
import dev.tamis.numerics.sqp.Subproblem;
import dev.tamis.spi.Context;
import dev.tamis.spi.restoration.RestorationRequest;
import dev.tamis.spi.restoration.Restored;
import java.util.Optional;

/**
 * Damped Newton steps towards the constraints, with no trust region. One costs about a factorisation, where finding the
 * split J of a large model costs dozens, so a phase takes them first, for as long as they work.
 */
final class NewtonSteps {
    /** A step must remove this share of the violation that its length promises. */
    private static final double SUFFICIENT_FALL = 0.1;

    /** A shorter step shows a nearly singular Jacobian, for which the trust region is the remedy. */
    private static final double LEAST_LENGTH = 1e-2;

    private final Context context;
    private final FeasibilityWalk path;
    private final Subproblem subproblem;

    NewtonSteps(Context context, FeasibilityWalk path, Subproblem subproblem) {
        this.context = context;
        this.path = path;
        this.subproblem = subproblem;
    }

    /** Returns the result of the phase, unless it must go on by other means. */
    Optional<Restored> take(RestorationRequest request, double firstRadius) {
        double radius = firstRadius;
        double length = 0;
        while (true) {
            Step step = subproblem.leastNormStep(path.current(), Double.POSITIVE_INFINITY);
            if (!step.isOptimal()) {
                return Optional.empty();
            }
            // While steps need damping, the caller's would be rejected too.
            if (length == 1 && step.norm() <= radius) {
                request.radiusChanged(radius);
                Optional<Restored> content = path.offer(request);
                if (content.isPresent()) {
                    return content;
                }
            }
            length = moveAlong(step);
            if (length == 0) {
                return Optional.empty();
            }
            context.count("phase1_newton_steps");
            radius = Math.max(radius, length * step.norm());
            Optional<Restored> result = path.record(request, radius, path.walk().describe(step.d(), length, 0, "n"));
            if (result.isPresent()) {
                return result;
            }
        }
    }

    /** The length of the step that was taken, or zero. */
    private double moveAlong(Step step) {
        double violation = path.current().violation();
        for (double length = 1; length >= LEAST_LENGTH; length /= 2) {
            if (path.walk().tryStep(step.d(), length)
                    && path.trial().violation() <= (1 - SUFFICIENT_FALL * length) * violation
                    && path.walk().acceptTrial()) {
                return length;
            }
        }
        return 0;
    }
}
