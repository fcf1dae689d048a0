package dev.tamis.model.callback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tamis.api.Degree;
import dev.tamis.api.Evaluator;
import dev.tamis.api.Problem;
import dev.tamis.api.Sparsity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CallbackModelTest {
    private static double[] gradient(Problem problem, double... x) {
        double[] gradient = new double[x.length];
        problem.newEvaluator()
                .derivatives(x, gradient, new double[problem.jacobianPattern().size()]);
        return gradient;
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-7, 1e-4, 1, 1e5})
    void differencesSuitTheScaleOfAVariable(double unit) {
        Problem problem = new CallbackModel("scaled", unit)
                .minimise(x -> Math.log(x[0] / unit) + Math.sin(x[0] / unit))
                .build();

        assertThat(gradient(problem, unit)[0] * unit).isCloseTo(1 + Math.cos(1), within(1e-8));
    }

    @Test
    void differencesSeeANarrowPeak() {
        Problem problem = new CallbackModel("peak", 0)
                .minimise(x -> Math.exp(-Math.pow((x[0] - 1e-5) / 1e-5, 2)))
                .build();

        assertThat(gradient(problem, 0)[0] * 1e-5).isCloseTo(2 / Math.E, within(1e-7));
    }

    @Test
    void theErrorOfDifferencesIsOwnedUpTo() {
        List<CallbackModel.Objective> noisy = List.of(
                x -> 1e9 + Math.exp(x[0]),
                x -> (float) Math.exp(x[0]),
                x -> Math.exp(x[0]) + 1e-9 * new SplittableRandom(Double.doubleToLongBits(x[0])).nextDouble());
        for (CallbackModel.Objective objective : noisy) {
            Problem problem = new CallbackModel("noisy", 0).minimise(objective).build();
            for (int k = 0; k < 200; k++) {
                double[] x = {k / 199.0};
                double[] error = new double[1];

                assertThat(problem.newEvaluator().derivativeErrors(x, error, new double[0]))
                        .isTrue();
                assertThat(gradient(problem, x)[0]).isCloseTo(Math.exp(x[0]), within(10 * error[0]));
                assertThat(error[0]).isLessThan(1e-2);
            }
        }
    }

    @Test
    void differencesStayWithinTheBounds() {
        double[] lower = {0, -1, 2, 5};
        double[] upper = {9, 0, 2 + 1e-7, 5};
        Problem problem = new CallbackModel("boxed", lower)
                .bounds(lower, upper)
                .minimise(x -> {
                    for (int j = 0; j < x.length; j++) {
                        assertThat(x[j]).isBetween(lower[j], upper[j]);
                    }
                    return Math.exp(x[0]) + Math.sin(x[1]) + x[2] * x[2] + x[3];
                })
                .build();
        double[] gradient = gradient(problem, 0, 0, 2, 5);

        assertThat(Arrays.copyOf(gradient, 2)).containsExactly(new double[] {1, 1}, within(1e-9));
        assertThat(gradient[2]).isCloseTo(4, within(1e-5));
        assertThat(gradient[3]).isZero();
        assertThat(DerivativeCheck.nearStart(problem).faults()).isEmpty();
    }

    @Test
    void aTridiagonalJacobianTakesThreeColours() {
        int n = 3000;
        int[] rows = IntStream.range(0, 3 * (n - 2)).map(k -> k / 3).toArray();
        int[] columns =
                IntStream.range(0, rows.length).map(k -> k / 3 + 2 - k % 3).toArray();
        AtomicInteger calls = new AtomicInteger();
        Evaluator evaluator = new CallbackModel("chain", new double[n])
                .constraints(new double[n - 2], new double[n - 2], (x, c) -> {
                    calls.incrementAndGet();
                    Arrays.setAll(c, i -> x[i] * x[i + 1] + Math.exp(x[i + 2]));
                })
                .jacobianPattern(rows, columns)
                .build()
                .newEvaluator();
        double[] x = new Random(1).doubles(n).toArray();
        double[] jacobian = new double[rows.length];
        evaluator.derivatives(new double[n], new double[n], jacobian);
        calls.set(0);
        evaluator.derivatives(x, new double[n], jacobian);

        assertThat(calls).hasValue(1 + 3 * 2);
        for (int i = 0; i < n - 2; i++) {
            assertThat(Arrays.copyOfRange(jacobian, 3 * i, 3 * i + 3))
                    .containsExactly(new double[] {x[i + 1], x[i], Math.exp(x[i + 2])}, within(1e-8));
        }
    }

    @Test
    void columnsOfOneColourShareNoRow() {
        Random random = new Random(2);
        for (int trial = 0; trial < 100; trial++) {
            int size = random.nextInt(60);
            Sparsity pattern = new Coordinates(
                            "",
                            random.ints(size, 0, 12).toArray(),
                            random.ints(size, 0, 15).toArray())
                    .layOut(12, 15)
                    .pattern();
            Colouring colouring = new Colouring(pattern);
            List<Integer> covered = new ArrayList<>();
            for (int[] group : colouring.groups()) {
                int[] places = Arrays.stream(group)
                        .flatMap(column -> IntStream.range(colouring.first(column), colouring.first(column + 1)))
                        .toArray();
                assertThat(Arrays.stream(places).map(colouring::row).toArray()).doesNotHaveDuplicates();
                Arrays.stream(places).map(colouring::entry).forEach(covered::add);
            }
            assertThat(covered).hasSize(pattern.size()).doesNotHaveDuplicates();
        }
    }

    @Test
    void entriesMayComeInAnyOrderAndRepeat() {
        Problem problem = new CallbackModel("shuffled", 0, 0)
                .constraints(new double[2], new double[2], (x, c) -> Arrays.fill(x, Double.NaN))
                .linearConstraints(1)
                .jacobianPattern(new int[] {1, 0, 1, 1}, new int[] {1, 1, 0, 1})
                .jacobian((x, values) -> Arrays.setAll(values, k -> values[k] + k + 1))
                .build();
        Evaluator evaluator = problem.newEvaluator();
        double[] x = {1, 2};
        double[] jacobian = new double[3];
        evaluator.values(x, new double[2]);
        evaluator.derivatives(new double[2], new double[2], jacobian);
        evaluator.derivatives(x, new double[2], jacobian);

        assertThat(x).containsExactly(1, 2);
        assertThat(problem.jacobianPattern().indices()).containsExactly(1, 0, 1);
        assertThat(jacobian).containsExactly(2, 3, 5);
        assertThat(problem.hasHessian()).isFalse();
        assertThat(List.of(problem.constraintDegree(0), problem.constraintDegree(1)))
                .containsExactly(Degree.NONLINEAR, Degree.LINEAR);
        assertThat(problem.objectiveDegree()).isEqualTo(Degree.CONSTANT);
    }

    @Test
    void aHessianPatternAloneIsFilledByDifferences() {
        Problem problem = new CallbackModel("second", 0, 0, 0)
                .minimise(x -> Math.exp(x[0]) + x[1] * x[2])
                .gradient((x, g) -> System.arraycopy(new double[] {Math.exp(x[0]), x[2], x[1]}, 0, g, 0, 3))
                .constraints(new double[1], new double[1], (x, c) -> c[0] = x[1] * x[1])
                .jacobian((x, j) -> j[1] = 2 * x[1])
                .hessianPattern(new int[] {1, 0, 1}, new int[] {2, 0, 1})
                .build();
        double[] values = new double[3];
        problem.newEvaluator().hessian(new double[] {1, 2, 3}, 2, new double[] {5}, values);

        assertThat(values).containsExactly(new double[] {2 * Math.E, 10, 2}, within(1e-7));
    }

    @Test
    void anUndefinedValueIsNamed() {
        Problem problem = new CallbackModel("root", 0)
                .constraints(new double[1], new double[1], (x, c) -> c[0] = Math.sqrt(x[0]))
                .constraintNames("root")
                .build();

        assertThat(problem.newEvaluator().explainUndefined(new double[] {-1}))
                .contains("constraint root: its value is NaN");
        assertThat(problem.newEvaluator().explainUndefined(new double[] {0}))
                .contains("constraint root: its derivative by x[0] is NaN");
    }

    @Test
    void partsThatDoNotFitAreRefused() {
        Supplier<CallbackModel> model = () -> new CallbackModel("m", 0, 0).minimise(x -> 0);
        int[] both = {0, 1};

        assertThatThrownBy(() -> model.get().bounds(new double[1], new double[1]))
                .hasMessage("the model m has 2 variables, but 1 bounds for them");
        assertThatThrownBy(() -> model.get().jacobianPattern(both, new int[1])).hasMessageContaining("2 row indices");
        assertThatThrownBy(() -> model.get().jacobianPattern(both, both).build())
                .hasMessageContaining("(0, 0), outside a matrix of 0 by 2");
        assertThatThrownBy(() -> model.get().hessianPattern(both, both).build())
                .hasMessageContaining("needs the gradient and the Jacobian");
        assertThatThrownBy(() -> model.get()
                        .hessianPattern(both, new int[] {1, 0})
                        .hessian((x, weight, weights, values) -> {})
                        .build())
                .hasMessageContaining("give one triangle");
        assertThatThrownBy(() -> new CallbackModel("wide", new double[10_000])
                        .constraints(new double[10_000], new double[10_000], (x, c) -> {})
                        .build())
                .hasMessageContaining("give its pattern");
    }
}
