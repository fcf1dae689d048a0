package dev.tamis.itests.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.api.Problem;
import dev.tamis.api.Result;
import dev.tamis.api.Status;
import dev.tamis.testkit.TestModel;

/** Small models with answers in closed form. */
@SuppressWarnings("ImmutableEnumChecker") // A problem never changes.
enum Cases {
    /** The point of the unit circle that is furthest to the south-west. */
    CIRCLE(TestModel.from(1, 0.5).minimise("x1 + x2").subjectTo("x1^2 + x2^2", 1, 1), -Math.sqrt(2)),
    /** The box of unit volume with the least surface is a cube. */
    BOX(
            TestModel.from(3, 0.5, 2)
                    .minimise("2 * (x1 * x2 + x2 * x3 + x1 * x3)")
                    .subjectTo("x1 * x2 * x3", 1, TestModel.INFINITY)
                    .bound(1, 0.1, 10)
                    .bound(2, 0.1, 10)
                    .bound(3, 0.1, 10),
            6),
    /** Entropy is greatest for the uniform distribution. The start breaks the linear constraint. */
    ENTROPY(
            TestModel.from(0.9, 0.5, 0.1)
                    .maximise("-x1 * log(x1) - x2 * log(x2) - x3 * log(x3)")
                    .subjectTo("x1 + x2 + x3", 1, 1)
                    .bound(1, 0, 1)
                    .bound(2, 0, 1)
                    .bound(3, 0, 1),
            Math.log(3)),
    /** A curved valley with no constraints. */
    VALLEY(TestModel.from(-1.2, 1).minimise("100 * (x2 - x1^2)^2 + (1 - x1)^2"), 0),
    /** A concave objective, whose minimum is at a corner. */
    CORNER(TestModel.from(0.3, 0.4).minimise("-x1^2 - x2^2").bound(1, 0, 1).bound(2, 0, 2), -5),
    /** Newton's first step leaves the domain of the logarithm. */
    DOMAIN(TestModel.from(8).minimise("x1 - log(x1)"), 1),
    /** The second equation is the first one cubed, so the Jacobian never has full rank. */
    DEPENDENT(
            TestModel.from(2, 3, 1)
                    .minimise("x1^2 + x2^2 + x3^2")
                    .subjectTo("x1 + x2 + x3", 3, 3)
                    .subjectTo("(x1 + x2 + x3)^3", 27, 27),
            3),
    /** Equations alone. */
    EQUATIONS(TestModel.from(2, 1).subjectTo("x1^2 + x2^2", 25, 25).subjectTo("x1 * x2", 12, 12), 0);

    private final Problem problem;
    private final double optimum;

    Cases(TestModel model, double optimum) {
        problem = model.build();
        this.optimum = optimum;
    }

    Problem problem() {
        return problem;
    }

    void assertSolvedBy(Result result) {
        assertThat(result.status()).as("%s: %s", this, result.message()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).as(name()).isCloseTo(optimum, within(1e-6));
        assertThat(result.violation()).as(name()).isLessThan(1e-6);
    }

    /** The linearisation at the start is inconsistent with the bounds. The solution is (60, 80), with f = 1. */
    static Problem needsRestoration() {
        return TestModel.from(0.01, 0.02)
                .minimise("1 + (x1 - 60)^2 + (x2 - 80)^2")
                .subjectTo("x1^2 + x2^2", 1e4, 1e4)
                .bound(1, -200, 200)
                .bound(2, -200, 200)
                .build();
    }

    /** Interior steps along the linearised constraints never get x1 past zero. The solution is (1, 2, 0). */
    static Problem jamsNewtonSteps() {
        return TestModel.from(-3, 1, 1)
                .minimise("x1")
                .subjectTo("x2 - x1^2", 1, 1)
                .subjectTo("x1 - x3", 1, 1)
                .bound(2, 0, TestModel.INFINITY)
                .bound(3, 0, TestModel.INFINITY)
                .build();
    }

    /** From any point of the circle near (1, 0), the full step raises both the objective and the violation. */
    static Problem maratos() {
        return TestModel.from(Math.cos(0.3), Math.sin(0.3))
                .minimise("2 * (x1^2 + x2^2 - 1) - x1")
                .subjectTo("x1^2 + x2^2", 1, 1)
                .build();
    }

    /** Two discs that do not meet. */
    static Problem infeasible() {
        return TestModel.from(1, 2)
                .minimise("x2")
                .subjectTo("x1^2 + x2^2", -TestModel.INFINITY, 1)
                .subjectTo("(x1 - 4)^2 + x2^2", -TestModel.INFINITY, 1)
                .build();
    }
}
