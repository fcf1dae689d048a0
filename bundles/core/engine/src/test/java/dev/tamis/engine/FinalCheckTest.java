package dev.tamis.engine;

import static dev.tamis.engine.Quadratic.INF;
import static dev.tamis.engine.Rig.array;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.api.Point;
import dev.tamis.api.Problem;
import dev.tamis.api.Result;
import dev.tamis.api.Status;
import dev.tamis.spi.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FinalCheckTest {
    private static Result claim(Problem problem, Status status, double[] x, double[] duals, double[] boundDuals) {
        Point point = new Point(x, duals, boundDuals);
        double[] asked = new double[1];
        Result result = Rig.solve(
                problem,
                context -> {
                    asked[0] = context.run().kktError(point);
                    return new Outcome(status, point, "claimed");
                },
                "scaling=none",
                "rounds=1");
        assertThat(result.kktError()).isEqualTo(asked[0]);
        return result;
    }

    /** Minimise x subject to the constraint x ≥ 1, whose dual is 1. */
    @ParameterizedTest
    @CsvSource({
        "OPTIMAL, 1, 1, OPTIMAL, 0, claimed",
        "OPTIMAL, 1, 0.9999999, ACCEPTABLE, 1e-7, stationarity in variable x[1]",
        "OPTIMAL, 0.75, 1, ERROR, 0.25, violation of constraint c[1]",
        "OPTIMAL, 2, 1, ERROR, 0.005, multiplier of constraint c[1]",
        "ACCEPTABLE, 1, 4, ERROR, 0.75, stationarity",
        "INFEASIBLE, 1, 1, ERROR, 0, feasible",
        "INFEASIBLE, 0.5, 1, INFEASIBLE, 0.5, c[1] by 0.500",
        "UNBOUNDED, 0.5, 1, ERROR, 0.5, c[1]",
        "UNBOUNDED, 1, 1, ERROR, 0, still falling"
    })
    void lowersWhatTheResidualsDoNotBearOut(
            Status claimed, double x, double dual, Status status, double error, String words) {
        Result result = claim(new Quadratic(0, 1).row(1, INF, 1).opaque(), claimed, array(x), array(dual), array(0));
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.kktError()).isCloseTo(error, within(1e-15));
        assertThat(result.message()).contains(words);
    }

    @Test
    void aMultiplierMustPushOnABoundThatHolds() {
        Quadratic problem = new Quadratic(0, -1).bound(0, 0, INF);
        assertThat(claim(problem, Status.OPTIMAL, array(0), array(), array(-1)).status())
                .isEqualTo(Status.ERROR);
        problem.maximises = true;
        // The driver minimises the negated objective, so its dual has the other sign.
        Result result = claim(problem, Status.OPTIMAL, array(0), array(), array(1));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.point().boundDuals()).containsExactly(-1);
    }

    @ParameterizedTest
    @CsvSource({"9e-7, OPTIMAL", "2e-6, ACCEPTABLE", "9e-6, ACCEPTABLE", "2e-5, ERROR"})
    void hugeTermsExcuseOnlySoMuchViolation(double violation, Status status) {
        Result result = claim(
                new Quadratic(0, 0, 0).row(0, 0, 1, -1),
                Status.OPTIMAL,
                array(1e6 + violation, 1e6),
                array(5),
                array(1, 1));
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.point().constraintDuals()).containsExactly(0);
    }

    /** Minimise −x with x = y stated twice. Duals of ±1e20 leave no trace of the gradient, wherever the point is. */
    @Test
    void hugeMultipliersCertifyNothing() {
        Quadratic problem =
                new Quadratic(0, -1, 0).row(0, 0, 1, -1).row(0, 0, 1, -1).opaque();
        Result result = claim(problem, Status.OPTIMAL, array(0, 0), array(1e20, -1e20), array(0, 0));
        assertThat(result.status()).isEqualTo(Status.ERROR);
    }

    @Test
    void aSteepTermHidesNoOtherVariable() {
        Quadratic problem = new Quadratic(1, 1e9, -3).bound(0, 0, INF);
        assertThat(claim(problem, Status.OPTIMAL, array(0, 0), array(), array(1e9, 0))
                        .message())
                .contains("stationarity in variable x[2]");
        assertThat(claim(problem, Status.OPTIMAL, array(0, 3), array(), array(1e9, 0))
                        .status())
                .isEqualTo(Status.OPTIMAL);
    }

    /** A violation of 5e-9 is within tol, but at a price of 1e8 it is worth half a unit of the objective. */
    @Test
    void aViolationIsWeighedByItsMultiplier() {
        Quadratic problem = new Quadratic(0, 1e8).row(0, INF, 1).opaque();
        Result result = claim(problem, Status.OPTIMAL, array(-5e-9), array(1e8), array(0));
        assertThat(result.status()).isEqualTo(Status.ERROR);
        assertThat(result.message()).contains("multiplier of constraint c[1]");
    }

    @Test
    void anUndefinedPointIsNoSolution() {
        Quadratic problem = new Quadratic(1, 0) {
            @Override
            public double values(double[] x, double[] constraints) {
                return Double.NaN;
            }
        };
        Result result = claim(problem, Status.OPTIMAL, array(0), array(), array(0));
        assertThat(result.status()).isEqualTo(Status.ERROR);
        assertThat(result.message()).contains("objective is undefined");
    }
}
