package dev.tamis.itests.methods;

import static dev.tamis.testkit.TestModel.INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.api.Iteration;
import dev.tamis.api.Listener;
import dev.tamis.api.Optima;
import dev.tamis.api.Optima.Optimum;
import dev.tamis.api.Problem;
import dev.tamis.api.Result;
import dev.tamis.api.Status;
import dev.tamis.testkit.TestModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultistartIT extends Solving {
    /** Each corner is a local optimum, and the given start leads to the worst. */
    private static final Problem CORNERS = TestModel.from(-0.5, -0.5)
            .maximise("x1^2 + x2^2")
            .bound(1, -1, 2)
            .bound(2, -2, 3)
            .build();

    private static Listener afterEachStart(IntPredicate proceed) {
        return new Listener() {
            @Override
            public boolean proceed(Iteration iteration) {
                return true;
            }

            @Override
            public boolean proceedAfterStart(int start, Result result) {
                return proceed.test(start);
            }
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "barrier", "ipm-4d", "filtersqp", "fils", "filter-ir"})
    void everyProfileFindsTheFourCorners(String profile) {
        Result result = solve(profile, CORNERS, "starts=64");
        assertOptimal(result, 13);
        assertThat(result.optima().distinct())
                .extracting(optimum -> Math.round(optimum.objective()))
                .containsExactly(13L, 10L, 8L, 5L);
        assertThat(result.optima().distinct().stream().mapToInt(Optimum::count).sum())
                .isEqualTo(64);
        assertThat(result.message()).endsWith("64 starts found 4 local optima").doesNotContain("global");
    }

    @Test
    void aFeasibilityProblemListsItsRoots() {
        Problem roots = TestModel.from(2).subjectTo("x1^3 - 4 * x1", 0, 0).build();
        assertThat(solve("filtrane", roots, "starts=32").optima().distinct())
                .extracting(optimum -> Math.round(optimum.point().x()[0]))
                .containsExactlyInAnyOrder(-2L, 0L, 2L);
    }

    @Test
    void theFirstStartIsTheGivenOneAndEachCanBeRepeated() {
        Result single = solve("filtersqp", CORNERS);
        assertThat(single.optima()).isEqualTo(Optima.NONE);
        List<Optimum> optima =
                solve("filtersqp", CORNERS, "starts=32", "seed=7").optima().distinct();
        assertThat(optima.get(3).start()).isOne();
        assertThat(optima.get(3).point().x()).isEqualTo(single.point().x());
        for (Optimum optimum : optima) {
            assertThat(solve("filtersqp", CORNERS, "seed=7", "first_start=" + optimum.start())
                            .point()
                            .x())
                    .isEqualTo(optimum.point().x());
        }
    }

    @Test
    void theSeedDecidesTheResultAndTheThreadsDoNot() {
        Result alone = solve("auto", CORNERS, "starts=50", "threads=1");
        Result shared = solve("auto", CORNERS, "starts=50", "threads=5");
        assertThat(shared.optima()).usingRecursiveComparison().isEqualTo(alone.optima());
        assertThat(shared.work().iterations()).isEqualTo(alone.work().iterations());
        assertThat(solve("auto", CORNERS, "starts=50", "seed=1").optima())
                .usingRecursiveComparison()
                .isNotEqualTo(alone.optima());
    }

    @Test
    void anotherStartOverturnsALocalVerdictOfInfeasible() {
        // The violation has a local minimum at 1, and the feasible points lie below −3.
        Problem problem = TestModel.from(1)
                .maximise("x1")
                .subjectTo("x1^3 - 3 * x1", -INFINITY, -18)
                .bound(1, -5, 5)
                .build();
        assertThat(solve("filtersqp", problem, "probe=false").status()).isEqualTo(Status.INFEASIBLE);
        assertOptimal(solve("filtersqp", problem, "probe=false", "starts=10"), -3);
        assertOptimal(solve("filtersqp", problem), -3);
    }

    @Test
    void startsThatAllFailClaimNothing() {
        Problem apart = TestModel.from(1)
                .minimise("x1")
                .subjectTo("x1^2", -INFINITY, -1)
                .build();
        Result result = solve("filtersqp", apart, "starts=6");
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.optima().distinct()).isEmpty();
        assertThat(result.optima().endings()).isEqualTo(Map.of(Status.INFEASIBLE, 6));
    }

    @Test
    void aStartWhereTheModelIsUndefinedMovesTowardsTheGivenOne() {
        Result result = solve("auto", TestModel.from(2).minimise("x1 - log(x1)").build(), "starts=20");
        assertThat(result.optima().endings()).isEqualTo(Map.of(Status.OPTIMAL, 20));
        assertThat(result.optima().distinct())
                .singleElement()
                .satisfies(optimum -> assertThat(optimum.point().x()[0]).isCloseTo(1, within(1e-6)));
    }

    @Test
    void aListenerSeesTheStartsInOrderAndCanStopThem() {
        List<Integer> seen = new ArrayList<>();
        Result result = solver("auto")
                .solve(
                        CORNERS,
                        options("starts=1000000", "threads=3"),
                        afterEachStart(start -> seen.add(start) && start < 20));
        assertThat(result.status()).isEqualTo(Status.STOPPED);
        assertThat(seen).startsWith(1, 2, 3).contains(20).isSorted().doesNotHaveDuplicates();
        assertThat(result.objective()).isCloseTo(13, within(1e-6));
    }

    @Test
    void anInterruptStopsThem() {
        Result result = solver("auto").solve(CORNERS, options("starts=1000000"), afterEachStart(start -> {
            if (start == 5) {
                Thread.currentThread().interrupt();
            }
            return true;
        }));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.status()).isEqualTo(Status.STOPPED);
    }

    @Test
    void theTimeLimitHoldsForAllStartsTogether() {
        Result result = solve("auto", CORNERS, "starts=1000", "time_limit=0");
        assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
        assertThat(result.optima().starts()).isOne();
    }
}
