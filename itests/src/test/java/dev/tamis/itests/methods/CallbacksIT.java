package dev.tamis.itests.methods;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tamis.api.Iteration;
import dev.tamis.api.Listener;
import dev.tamis.api.Options;
import dev.tamis.api.Result;
import dev.tamis.api.Status;
import dev.tamis.model.callback.CallbackModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CallbacksIT extends Solving {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final double LEAST = 17.0140172892;

    private final List<String> notes = new ArrayList<>();

    /** Problem 71 of Hock and Schittkowski. */
    private static CallbackModel valuesOnly() {
        return new CallbackModel("hs71", 1, 5, 5, 1)
                .bounds(new double[] {1, 1, 1, 1}, new double[] {5, 5, 5, 5})
                .minimise(x -> x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2])
                .constraints(new double[] {25, 40}, new double[] {INFINITY, 40}, (x, c) -> {
                    c[0] = x[0] * x[1] * x[2] * x[3];
                    c[1] = x[0] * x[0] + x[1] * x[1] + x[2] * x[2] + x[3] * x[3];
                });
    }

    private static CallbackModel withFirstDerivatives() {
        return valuesOnly().gradient(CallbacksIT::gradient).jacobian((x, entries) -> {
            for (int j = 0; j < 4; j++) {
                entries[j] = x[(j + 1) % 4] * x[(j + 2) % 4] * x[(j + 3) % 4];
                entries[4 + j] = 2 * x[j];
            }
        });
    }

    private static void gradient(double[] x, double[] g) {
        g[0] = x[3] * (2 * x[0] + x[1] + x[2]);
        g[1] = x[0] * x[3];
        g[2] = x[0] * x[3] + 1;
        g[3] = x[0] * (x[0] + x[1] + x[2]);
    }

    private Result noted(String profile, CallbackModel model, String... assignments) {
        return solver(profile).solve(model.build(), options(assignments), new Listener() {
            @Override
            public boolean proceed(Iteration iteration) {
                return true;
            }

            @Override
            public void note(String message) {
                notes.add(message);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "barrier", "ipm-4d", "filtersqp", "fils", "filter-ir"})
    void everyMethodWorksWithoutSecondDerivatives(String profile) {
        for (CallbackModel model : List.of(valuesOnly(), withFirstDerivatives())) {
            notes.clear();
            Result result = noted(profile, model);

            assertOptimal(result, LEAST);
            assertThat(result.work().hessianEvaluations()).isZero();
            assertThat(notes)
                    .filteredOn(note -> note.contains("no second derivatives"))
                    .hasSize(1);
            assertThat(result.parts())
                    .extracting(Result.Part::name)
                    .contains("bfgs")
                    .doesNotContain("exact");
        }
    }

    @Test
    void filtraneFindsAFeasiblePointFromValuesAlone() {
        Result result = noted("filtrane", valuesOnly());

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.violation()).isLessThan(1e-6);
    }

    /** The restoration phase of ipm-4d cannot show that a model is infeasible, whatever its derivatives. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "barrier", "filtersqp", "fils", "filter-ir", "filtrane"})
    void restorationWorksWithoutSecondDerivatives(String profile) {
        CallbackModel apart = new CallbackModel("apart", 0.5, 0.2)
                .minimise(x -> x[0] - x[1])
                .constraints(new double[] {-INFINITY, 3}, new double[] {1, INFINITY}, (x, c) -> {
                    c[0] = x[0] * x[0] + x[1] * x[1];
                    c[1] = x[0] + x[1];
                })
                .constraintNames("disc", "line")
                .linearConstraints(1);
        Result result = noted(profile, apart);

        assertThat(result.status()).as(result.message()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.message()).contains("disc", "line");
    }

    @Test
    void aLargeModelGetsLimitedMemoryOrADifferencedHessian() {
        int n = 1000;
        CallbackModel model = new CallbackModel("large", new double[n])
                .maximise(x -> Arrays.stream(x)
                        .map(value -> 2 * value - Math.exp(value))
                        .sum())
                .gradient((x, g) -> Arrays.setAll(g, j -> 2 - Math.exp(x[j])));
        Result limited = noted("barrier", model);
        int[] diagonal = IntStream.range(0, n).toArray();
        Result differenced = noted("barrier", model.hessianPattern(diagonal, diagonal));

        assertOptimal(limited, n * (2 * Math.log(2) - 2));
        assertOptimal(differenced, n * (2 * Math.log(2) - 2));
        assertThat(limited.components()).containsEntry("hessian", "lbfgs");
        assertThat(differenced.components()).containsEntry("hessian", "exact");
    }

    /** A large constant drowns the function's last digits. Whatever status comes must be true of the exact gradient. */
    @ParameterizedTest
    @CsvSource({"0, OPTIMAL", "1e6, ACCEPTABLE", "1e13, ERROR"})
    void noiseInDifferencesLowersTheStatus(double offset, Status expected) {
        Result result =
                noted("filtersqp", new CallbackModel("noisy", 0).minimise(x -> offset + Math.exp(x[0]) - 2 * x[0]));
        double slope = Math.abs(Math.exp(result.point().x()[0]) - 2);

        assertThat(result.status()).as(result.message()).isEqualTo(expected);
        if (expected.isSolved()) {
            assertThat(slope).isLessThan(expected == Status.OPTIMAL ? 1e-8 : 1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource({"auto, 1", "auto, 4", "barrier, 4", "filtersqp, 4", "fils, 4", "filter-ir, 4", "ipm-4d, 4"})
    void anExceptionComesBackAsTheCause(String profile, int failingCall) {
        IOException failure = new IOException("the simulator is down");
        failure.setStackTrace(new StackTraceElement[0]);
        AtomicInteger calls = new AtomicInteger();
        Result result = noted(profile, withFirstDerivatives().gradient((x, g) -> {
            if (calls.incrementAndGet() >= failingCall) {
                throw failure;
            }
            gradient(x, g);
        }));

        assertThat(result.status()).isEqualTo(Status.ERROR);
        assertThat(result.message())
                .isEqualTo("the gradient callback failed: java.io.IOException: the simulator is down");
        assertThat(result.cause()).containsSame(failure);
        assertThat(result.point().x()).hasSize(4).doesNotContain(Double.NaN);
    }

    @Test
    void anErrorWithoutATraceIsStillTheModels() {
        AssertionError failure = new AssertionError("broken");
        failure.setStackTrace(new StackTraceElement[0]);
        AtomicInteger calls = new AtomicInteger();
        Result result = noted("barrier", withFirstDerivatives().gradient((x, g) -> {
            if (calls.incrementAndGet() == 4) {
                throw failure;
            }
            gradient(x, g);
        }));

        assertThat(result.message()).isEqualTo("the model failed: java.lang.AssertionError: broken");
        assertThat(result.cause()).containsSame(failure);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void anInterruptedCallbackStopsTheSolve(int failingCall) {
        AtomicInteger calls = new AtomicInteger();
        Result result = noted("barrier", withFirstDerivatives().gradient((x, g) -> {
            if (calls.incrementAndGet() >= failingCall) {
                throw new InterruptedException();
            }
            gradient(x, g);
        }));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.status()).as(result.message()).isEqualTo(Status.STOPPED);
    }

    @Test
    void theCheckNamesEachWrongEntryAndDoesNotSolve() {
        CallbackModel wrong = withFirstDerivatives()
                .variableNames("a", "b", "c", "d")
                .gradient((x, g) -> {
                    gradient(x, g);
                    g[1] = -g[1];
                    g[2] -= 1;
                });
        Result result = noted("auto", wrong, "check_derivatives=true");

        assertThat(result.status()).isEqualTo(Status.ERROR);
        assertThat(result.work().iterations()).isZero();
        assertThat(result.message())
                .contains("2 wrong entries", "objective: the derivative by b is", "objective: the derivative by c is");
        assertThat(notes).filteredOn(note -> note.contains("is given as")).hasSize(2);
    }

    @Test
    void theCheckLetsRightDerivativesThrough() {
        assertOptimal(noted("auto", withFirstDerivatives(), "check_derivatives=true"), LEAST);
        assertThat(notes).contains("check_derivatives: no wrong entry near the start");
        assertSolvesAll("barrier", "check_derivatives=true");
    }

    @Test
    void whatAListenerThrowsIsTheCauseToo() {
        RuntimeException failure = new IllegalStateException("no screen");
        Result result = solver("barrier").solve(valuesOnly().build(), Options.none(), iteration -> {
            throw failure;
        });

        assertThat(result.message()).startsWith("the listener failed");
        assertThat(result.cause()).containsSame(failure);
    }
}
