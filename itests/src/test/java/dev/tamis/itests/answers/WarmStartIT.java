package dev.tamis.itests.answers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.api.Options;
import dev.tamis.api.Point;
import dev.tamis.api.Problem;
import dev.tamis.api.Result;
import dev.tamis.api.Solver;
import dev.tamis.api.Status;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarmStartIT extends Written {
    /**
     * It maximises, and has a steep row, a fixed variable, a repeated equality and a bound stated as a constraint. With
     * x on its cap, y = √(8 − cap²).
     */
    private static final String MODEL = """
            var x := 0.5; var y := 0.5; var z >= 0, := 3; var w; var k >= 2, <= 2;
            maximize gain: 1000 * (x + y - z) - (w - 1)^2;
            subject to disc: 5000 * (x^2 + y^2) <= 20000 * k;
            subject to capped: 2 * x <= 2 * %s;
            subject to tie: w - z = 3;
            subject to again: 3 * w - 3 * z = 9;
            subject to idle: x + y >= -5;
            """;

    /** The stirred tank of Hicks and Ray, to be brought to its unstable steady state. */
    private static final String REACTOR = """
            param n := 30;
            var c {0..n} >= 0, := 0.5; var t {0..n} >= 0.3, := 0.5; var cooling {1..n} >= 0.2, <= 0.8, := 0.5;
            var rate {k in 1..n} = 300 * c[k] * exp(-5 / t[k]);
            minimize cost: sum {k in 1..n} (100 * (c[k] - 0.0944)^2 + 100 * (t[k] - 0.7766)^2 + (cooling[k] - 0.567)^2);
            subject to c_now: c[0] = %s;
            subject to t_now: t[0] = %s;
            subject to mass {k in 1..n}: c[k] - c[k-1] = 0.25 * ((1 - c[k]) / 20 - rate[k]);
            subject to heat {k in 1..n}:
                t[k] - t[k-1] = 0.25 * ((0.3947 - t[k]) / 20 + rate[k] - 0.117 * cooling[k] * (t[k] - 0.3816));
            """;

    private static final int FIRST_TEMPERATURE = 31;
    private static final int PERIODS = 20;

    private static void assertAnswers(Result result, double cap) {
        assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
        assertThat(result.point().x())
                .containsExactly(new double[] {cap, Math.sqrt(8 - cap * cap), 0, 3, 2}, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "barrier", "ipm-4d", "filtersqp", "fils", "filter-ir"})
    void aMethodEndsAtOnceFromItsOwnAnswerWithOrWithoutBoundDuals(String profile) throws Exception {
        Problem problem = model(MODEL.formatted(1));
        Solver solver = tamis.solver(profile);
        Result cold = solver.solve(problem);
        Point bare = new Point(cold.point().x(), cold.point().constraintDuals(), new double[problem.variables()]);
        Options warm = Options.none().with("warm_start", true);
        for (Result again : List.of(solver.solve(problem, cold), solver.solve(problem.startingAt(bare), warm))) {
            assertAnswers(again, 1);
            assertThat(again.work().iterations()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"barrier,filtersqp", "filtersqp,barrier", "barrier,fils", "barrier,filter-ir", "barrier,filtrane"})
    void aMethodTakesUpTheAnswerOfAnother(String first, String second) throws Exception {
        Problem problem = model(MODEL.formatted(1));
        Result again = tamis.solver(second).solve(problem, tamis.solver(first).solve(problem));
        assertAnswers(again, 1);
        assertThat(again.work().iterations()).isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"barrier", "ipm-4d", "filtersqp", "fils", "filter-ir"})
    void aStartWithTheWrongWorkingSetStillLeadsToTheAnswer(String profile) throws Exception {
        Solver solver = tamis.solver(profile);
        Result capped = solver.solve(model(MODEL.formatted(1)));
        Result free = solver.solve(model(MODEL.formatted(7)), capped);
        assertAnswers(free, 2);
        assertAnswers(solver.solve(model(MODEL.formatted(-2)), free), -2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"barrier", "filtersqp"})
    void anUnfinishedSolveGoesOn(String profile) throws Exception {
        Problem problem = model(MODEL.formatted(1));
        Result cut = tamis.solver(profile).solve(problem, Options.none().with("max_iter", 2));
        assertThat(cut.diagnosis().advice()).contains("as the start", "max_iter");
        assertAnswers(tamis.solver(profile).solve(problem, cut), 1);
    }

    @Test
    void aResultOfAnotherSizeIsAnError() throws Exception {
        Result other = solve("barrier", "var x; minimize f: x^2;");
        Result result = tamis.solver("barrier").solve(model(MODEL.formatted(1)), other);
        assertThat(result.status()).isEqualTo(Status.ERROR);
        assertThat(result.message()).contains("the start does not fit", "5 variables");
    }

    @Test
    void theBarrierMethodNeedsAThirdOfItsColdIterationsInAControlLoop() throws Exception {
        Iterations total = controlLoop("barrier");
        assertThat(3 * total.warm()).isLessThanOrEqualTo(total.cold());
        assertThat(total.shifted()).isLessThan(total.warm());
    }

    /** SQP is quick from cold too, and Newton's method needs two steps to take an error of 1e-2 to 1e-8. */
    @Test
    void sqpNeedsOnlyTheLastNewtonStepsInAControlLoop() throws Exception {
        Iterations total = controlLoop("filtersqp");
        assertThat(total.warm()).isLessThanOrEqualTo(3 * PERIODS).isLessThan(total.cold());
        assertThat(total.shifted()).isLessThanOrEqualTo(2 * PERIODS);
    }

    /** From the model's own start, from the last plan, and from that plan moved on by one period. */
    private record Iterations(int cold, int warm, int shifted) {}

    private Iterations controlLoop(String profile) throws Exception {
        Solver solver = tamis.solver(profile);
        Result plan = solver.solve(model(REACTOR.formatted(0.1367, 0.7293)));
        int coldIterations = 0;
        int warmIterations = 0;
        int shiftedIterations = 0;
        for (int period = 0; period < PERIODS; period++) {
            double[] x = plan.point().x();
            Problem next = model(REACTOR.formatted(x[1], x[FIRST_TEMPERATURE + 1]));
            Result cold = solver.solve(next);
            Result shifted = solver.solve(
                    next.startingAt(shifted(next, plan.point())), Options.none().with("warm_start", true));
            plan = solver.solve(next, plan);
            assertThat(List.of(cold.status(), plan.status(), shifted.status())).containsOnly(Status.OPTIMAL);
            assertThat(plan.objective()).isCloseTo(cold.objective(), within(1e-5));
            assertThat(shifted.objective()).isCloseTo(cold.objective(), within(1e-5));
            shiftedIterations += shifted.work().iterations();
            coldIterations += cold.work().iterations();
            warmIterations += plan.work().iterations();
        }
        return new Iterations(coldIterations, warmIterations, shiftedIterations);
    }

    /** The plan one period on: each member of a family takes the figures of the next, and the last keeps its own. */
    private static Point shifted(Problem problem, Point plan) {
        return new Point(
                shifted(plan.x(), problem::variableName),
                shifted(plan.constraintDuals(), problem::constraintName),
                shifted(plan.boundDuals(), problem::variableName));
    }

    private static double[] shifted(double[] values, IntFunction<String> names) {
        IntFunction<String> family = index -> names.apply(index).replaceFirst("\\[.*", "");
        return IntStream.range(0, values.length)
                .mapToDouble(k ->
                        values[k + 1 < values.length && family.apply(k).equals(family.apply(k + 1)) ? k + 1 : k])
                .toArray();
    }
}
