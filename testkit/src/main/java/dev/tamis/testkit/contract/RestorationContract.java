package dev.tamis.testkit.contract;

import static dev.tamis.testkit.TestModel.INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.api.Problem;
import dev.tamis.numerics.Vectors;
import dev.tamis.spi.Context;
import dev.tamis.spi.Progress;
import dev.tamis.spi.Run;
import dev.tamis.spi.restoration.PrimalDualPath;
import dev.tamis.spi.restoration.RestorationFactory;
import dev.tamis.spi.restoration.RestorationRequest;
import dev.tamis.spi.restoration.Restored;
import dev.tamis.spi.restoration.Restored.Kind;
import dev.tamis.testkit.TestModel;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** What every component of the role {@code restoration} promises. The contract plays the driver. */
public abstract class RestorationContract extends PluginContract<RestorationFactory> {
    /** Far more than these problems need, so that a phase which cycles fails and does not hang. */
    private static final int MOST_ITERATES = 3000;

    /** The parts that the phase uses, and those that its nested solves name. */
    protected TestProfile parts() {
        return new TestProfile();
    }

    /** False for a phase that cannot tell a minimum of the violation, and ends there as failed. */
    protected boolean recognisesLeastViolation() {
        return true;
    }

    /** A driver that is stuck at the start, and is content with a violation below a target. */
    private final class Request implements RestorationRequest {
        private final Run run;
        private final double target;
        private final double[] x;

        Request(Run run, double target) {
            this.run = run;
            this.target = target;
            x = run.problem().start().x().clone();
        }

        @Override
        public double[] x() {
            return x;
        }

        @Override
        public double barrier() {
            return 0;
        }

        @Override
        public boolean isGoodEnough(double[] point) {
            assertWithinBounds(run.problem(), point);
            return Vectors.norm1(Optimality.excess(run.problem(), point)) < target;
        }

        @Override
        public Optional<PrimalDualPath> path() {
            return component().requires().contains(PrimalDualPath.CAPABILITY)
                    ? Optional.of(new NewtonPath(run, this))
                    : Optional.empty();
        }
    }

    private static void assertWithinBounds(Problem problem, double[] x) {
        assertThat(Vectors.normMax(Optimality.excess(problem.variableBounds(), x)))
                .as("how far %s is outside the bounds", Arrays.toString(x))
                .isZero();
    }

    private Restored restore(RestorationFactory factory, TestModel model, double target, Predicate<Progress> proceed) {
        Problem problem = model.build();
        AtomicInteger iterates = new AtomicInteger();
        Context context = parts().context(RestorationFactory.ROLE, factory, problem, progress -> {
            assertThat(iterates.incrementAndGet()).as("iterates").isLessThan(MOST_ITERATES);
            return proceed.test(progress);
        });
        Request request = new Request(context.run(), target);
        Restored restored = factory.create(context).restore(request);
        assertThat(request.x())
                .as("the driver's own point")
                .containsExactly(problem.start().x());
        assertWithinBounds(problem, restored.x());
        if (restored.kind() == Kind.GOOD_ENOUGH) {
            assertThat(request.isGoodEnough(restored.x()))
                    .as("the driver accepts the point")
                    .isTrue();
        }
        return restored;
    }

    private Restored restore(TestModel model, double target) {
        return restore(component(), model, target, progress -> true);
    }

    /** A circle and a parabola, which meet at (1, 1) within the bounds. The objective pulls the other way. */
    private static TestModel crossing() {
        return TestModel.from(6, 9)
                .minimise("-x1 - x2")
                .bound(1, 0, 10)
                .bound(2, 0, 10)
                .subjectTo("x1^2 + x2^2", 2, 2)
                .subjectTo("x1^2 - x2", 0, 0);
    }

    @Test
    void goesOnUntilTheDriverIsContent() {
        for (double target : new double[] {100, 1, 1e-4}) {
            assertThat(restore(crossing(), target).kind())
                    .as("for the target %s", target)
                    .isEqualTo(Kind.GOOD_ENOUGH);
        }
    }

    @Test
    void satisfiesInequalitiesWithinTheBounds() {
        TestModel model = TestModel.from(0.5, 0.5).bound(1, 0, 1).subjectTo("x1^2 + x2^2", 9, INFINITY);
        assertThat(restore(model, 1e-3).kind()).isEqualTo(Kind.GOOD_ENOUGH);
    }

    @Test
    void stepsBackFromWhereAFunctionIsUndefined() {
        assertThat(restore(TestModel.from(4).subjectTo("log(x1)", -1, -1), 1e-3).kind())
                .isEqualTo(Kind.GOOD_ENOUGH);
    }

    @Test
    void endsAtTheLeastViolationOfAnInfeasibleProblem() {
        Restored restored = restore(TestModel.from(3, 2).subjectTo("(x1 - 1)^2 + x2^2", -INFINITY, -1), 0.5);
        assertThat(restored.kind()).isEqualTo(recognisesLeastViolation() ? Kind.LEAST_VIOLATION : Kind.FAILED);
        if (recognisesLeastViolation()) {
            assertThat(restored.x()).containsExactly(new double[] {1, 0}, within(1e-2));
        }
    }

    @Test
    void neverClaimsAPointThatTheDriverRefuses() {
        assertThat(restore(crossing(), 0).kind()).isIn(Kind.LEAST_VIOLATION, Kind.FAILED);
    }

    @Test
    void stopsWhenItIsTold() {
        assertThat(restore(component(), crossing(), 1e-4, progress -> false).kind())
                .isEqualTo(Kind.INTERRUPTED);
    }

    @Test
    void leavesNothingBehindInTheComponent() {
        RestorationFactory factory = component();
        double[] first = restore(factory, crossing(), 1, progress -> true).x().clone();
        assertThat(restore(factory, crossing(), 1, progress -> true).x()).containsExactly(first);
    }
}
