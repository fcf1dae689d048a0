package dev.tamis.numerics.sqp;

import dev.tamis.api.Bounds;
import dev.tamis.api.Point;
import dev.tamis.api.Status;
import dev.tamis.numerics.Convergence;
import dev.tamis.numerics.Vectors;
import dev.tamis.spi.Context;
import dev.tamis.spi.Outcome;
import dev.tamis.spi.SolveOptions;
import dev.tamis.spi.filter.Measure;
import dev.tamis.spi.restoration.Restoration;
import dev.tamis.spi.restoration.RestorationFactory;
import dev.tamis.spi.restoration.RestorationRequest;
import dev.tamis.spi.restoration.Restored;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** What an SQP driver does when it has no step: the restoration phase, then a fresh start from where it stands. */
public final class Rescue {
    /** How often one solve may forget its filter and go on before it gives up. */
    private static final int MOST_RESTARTS = 6;

    /** How often a minimum of the violation is given up for an earlier, more feasible iterate, and then kept out of reach. */
    private static final int MOST_RETREATS = 3;

    /** A stationary point of the violation is left this many times before it is called a minimum. */
    private static final int MOST_NUDGES = 3;

    /** The first nudge moves each variable by up to this share of its size, and each later one by ten times more. */
    private static final double NUDGE = 1e-2;

    private final Context context;
    private final Sqp sqp;
    private final SplittableRandom random = new SplittableRandom(1);
    private @Nullable Restoration restoration;
    private int restarts;
    private int retreats;
    private int nudges;
    private double leastViolation = Double.POSITIVE_INFINITY;
    private @Nullable Point leastViolated;

    public Rescue(Context context, Sqp sqp) {
        this.context = context;
        this.sqp = sqp;
    }

    /** What a driver wants of a restoration phase. */
    public interface Goal {
        /** Whether the driver can go on from a point, at which the functions and derivatives are defined. */
        boolean isMetBy(Iterate point);

        /** The driver's trust-region radius, if it has one. */
        default OptionalDouble radius() {
            return OptionalDouble.empty();
        }

        /** Learns the radius within which the phase trusts the linearised constraints. */
        default void radiusChanged(double radius) {}
    }

    /** The outcome if the driver is stuck at a point that is acceptable already, where restoration has little to gain. */
    public Optional<Outcome> settle() {
        boolean isNear = sqp.current().residual().error() <= context.settings().get(SolveOptions.ACCEPTABLE_TOLERANCE);
        return isNear ? sqp.convergence().acceptable() : Optional.empty();
    }

    /** Runs the restoration phase, and moves to the point where it ends unless that is undefined. */
    public Restored.Kind attempt(Goal goal) {
        if (restoration == null) {
            restoration = context.create(RestorationFactory.ROLE);
        }
        context.count("restorations");
        Restored restored = restoration.restore(new Request(sqp.walk(), goal));
        if (restored.kind() == Restored.Kind.INTERRUPTED) {
            return restored.kind();
        }
        return sqp.walk().moveTo(restored.x()) ? restored.kind() : Restored.Kind.FAILED;
    }

    /** Goes on from where a restoration phase ended in this way, and logs that point, or returns the outcome of the solve. */
    public Optional<Outcome> resume(Restored.Kind kind, double parameter) {
        return afterRestoration(kind).or(() -> sqp.record(parameter, null));
    }

    private Optional<Outcome> afterRestoration(Restored.Kind kind) {
        return switch (kind) {
            case GOOD_ENOUGH -> Optional.empty();
            case INTERRUPTED -> sqp.interrupted();
            case FAILED -> nudge() ? Optional.empty() : restart("the restoration phase made no progress");
            case LEAST_VIOLATION -> atLeastViolation();
        };
    }

    /** Forgets the filter and the Hessian model, or returns the outcome when that has been tried often enough. */
    public Optional<Outcome> restart(String reason) {
        if (context.isStopRequested()) {
            return sqp.interrupted();
        }
        Iterate current = sqp.current();
        sqp.convergence().consider(current.residual().error(), current.point());
        Optional<Outcome> acceptable = sqp.convergence().acceptable();
        if (restarts == MOST_RESTARTS || (restarts > 0 && acceptable.isPresent())) {
            return acceptable
                    .or(this::infeasible)
                    .or(() -> Optional.of(new Outcome(Status.ERROR, current.point(), reason)));
        }
        context.count("restarts");
        if (restarts++ > 1) {
            // Multipliers that have grown huge spoil the Hessian, and so every step.
            dropDuals();
        }
        restartFilter();
        sqp.subproblem().resetHessian();
        return Optional.empty();
    }

    private Optional<Outcome> atLeastViolation() {
        Iterate current = sqp.current();
        if (Vectors.normMax(current.excess()) <= Convergence.feasible(context.settings())) {
            sqp.tolerate(2 * Vectors.norm1(current.excess()));
            return restart("the restoration phase found a feasible point, but no step from it makes progress");
        }
        double limit = current.violation() / 2;
        if (retreats < MOST_RETREATS && sqp.retreatBelow(limit)) {
            context.count("retreats");
            retreats++;
            startAfresh();
            sqp.filter()
                    .add(measure ->
                            measure == Measure.OBJECTIVE || measure == Measure.MERIT ? -Double.MAX_VALUE : limit);
            return Optional.empty();
        }
        if (current.violation() < leastViolation) {
            leastViolation = current.violation();
            leastViolated = current.point().copy();
        }
        return nudge() ? Optional.empty() : sqp.convergence().acceptable().or(this::infeasible);
    }

    private Optional<Outcome> infeasible() {
        return Optional.ofNullable(leastViolated)
                .filter(point -> sqp.current().violation() >= leastViolation / 2)
                .map(point -> new Outcome(Status.INFEASIBLE, point, "the point is a local minimum of the violation"));
    }

    /** Steps aside, because symmetry often holds the iterates on a saddle of the violation. */
    private boolean nudge() {
        while (nudges < MOST_NUDGES) {
            double size = NUDGE * Math.pow(10, nudges++);
            double[] x = sqp.current().x().clone();
            Bounds bounds = context.run().problem().variableBounds();
            for (int j = 0; j < x.length; j++) {
                double change = size * Math.max(1, Math.abs(x[j])) * random.nextDouble(-1, 1);
                x[j] += bounds.excess(j, x[j] + change) == 0 ? change : -change;
            }
            if (sqp.walk().moveTo(x)) {
                context.count("nudges");
                startAfresh();
                return true;
            }
        }
        return false;
    }

    private void startAfresh() {
        dropDuals();
        restartFilter();
    }

    private void dropDuals() {
        sqp.current().setDuals(new double[sqp.current().duals().length]);
    }

    private void restartFilter() {
        sqp.filter().clear();
        sqp.filter().unblock(sqp.current());
    }

    private record Request(Walk walk, Goal goal) implements RestorationRequest {
        @Override
        public double[] x() {
            return walk.current().x();
        }

        @Override
        public double barrier() {
            return 0;
        }

        @Override
        public OptionalDouble radius() {
            return goal.radius();
        }

        @Override
        public void radiusChanged(double radius) {
            goal.radiusChanged(radius);
        }

        @Override
        public boolean isGoodEnough(double[] x) {
            walk.trial().setDuals(walk.current().duals());
            return walk.trial().moveTo(x) && walk.trial().differentiate() && goal.isMetBy(walk.trial());
        }
    }
}
