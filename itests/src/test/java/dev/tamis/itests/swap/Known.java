package dev.tamis.itests.swap;

import static dev.tamis.testkit.TestModel.INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.api.Problem;
import dev.tamis.api.Result;
import dev.tamis.api.Status;
import dev.tamis.testkit.TestModel;

/** A problem with its one solution. */
record Known(Problem problem, double[] solution) {
    /** Rosenbrock's valley, within a disc that holds its minimum. */
    static final Known VALLEY = new Known(
            TestModel.from(-1.2, 1)
                    .minimise("100 * (x2 - x1^2)^2 + (1 - x1)^2")
                    .subjectTo("x1^2 + x2^2", -INFINITY, 4)
                    .build(),
            new double[] {1, 1});

    /** Hock and Schittkowski's problem 71, with its published solution. */
    static final Known HS71 = new Known(
            TestModel.from(1, 5, 5, 1)
                    .minimise("x1 * x4 * (x1 + x2 + x3) + x3")
                    .subjectTo("x1 * x2 * x3 * x4", 25, INFINITY)
                    .subjectTo("x1^2 + x2^2 + x3^2 + x4^2", 40, 40)
                    .bound(1, 1, 5)
                    .bound(2, 1, 5)
                    .bound(3, 1, 5)
                    .bound(4, 1, 5)
                    .build(),
            new double[] {1, 4.7429994, 3.8211503, 1.3794082});

    /** Wächter and Biegler's example, from whose start Newton steps alone never reach a feasible point. */
    static final Known NEEDS_RESTORATION = new Known(
            TestModel.from(-2, 3, 1)
                    .minimise("x1")
                    .subjectTo("x1^2 - x2", 1, 1)
                    .subjectTo("x1 - x3", 0.5, 0.5)
                    .bound(2, 0, INFINITY)
                    .bound(3, 0, INFINITY)
                    .build(),
            new double[] {1, 0, 0.5});

    /** A rounded square, so steep that each Newton step towards it from afar gains only an eighth. */
    static final Known STEEP = new Known(
            TestModel.from(9, 8)
                    .minimise("(x1 - 2)^2 + (x2 - 2)^2")
                    .subjectTo("x1^8 + x2^8", -INFINITY, 2)
                    .build(),
            new double[] {1, 1});

    void assertSolvedBy(Result result) {
        assertThat(result.status())
                .as("%s after %s", result.message(), result.swaps())
                .isEqualTo(Status.OPTIMAL);
        assertThat(result.point().x()).containsExactly(solution, within(1e-5));
    }
}
