package dev.tamis.model.callback;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tamis.api.Bounds;
import dev.tamis.api.Point;
import dev.tamis.api.Problem;
import dev.tamis.api.ProductEvaluator;
import dev.tamis.api.ProductProblem;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class DerivativeCheckTest {
    /** f = a²b and c = (ab, exp(b)), with right first derivatives. */
    private static CallbackModel model() {
        return new CallbackModel("checked", 0, 0)
                .variableNames("a", "b")
                .minimise(x -> x[0] * x[0] * x[1])
                .gradient((x, g) -> write(g, 2 * x[0] * x[1], x[0] * x[0]))
                .constraints(new double[2], new double[2], (x, c) -> write(c, x[0] * x[1], Math.exp(x[1])))
                .constraintNames("product", "growth")
                .jacobian((x, j) -> write(j, x[1], x[0], 0, Math.exp(x[1])));
    }

    private static void write(double[] target, double... values) {
        System.arraycopy(values, 0, target, 0, values.length);
    }

    private static List<String> faults(Problem problem) {
        return DerivativeCheck.nearStart(problem).faults().stream()
                .map(fault -> fault.function() + " " + fault.variables())
                .toList();
    }

    @Test
    void rightDerivativesPass() {
        assertThat(faults(model().hessian(
                                (x, s, w, h) -> write(h, 2 * s * x[1], 2 * s * x[0] + w[0], w[1] * Math.exp(x[1])))
                        .build()))
                .isEmpty();
    }

    @Test
    void namesWrongAndMissingFirstDerivativesThoughTheyAreRightAtTheStart() {
        Problem problem = model().gradient((x, g) -> write(g, x[0] * x[1], x[0] * x[0]))
                .jacobianPattern(new int[] {0, 1}, new int[] {0, 1})
                .jacobian((x, j) -> write(j, x[1], Math.exp(x[1])))
                .build();

        assertThat(faults(problem)).containsExactly("objective [a]", "constraint product [b]");
        assertThat(DerivativeCheck.at(problem, 2, 3).faults().get(0))
                .hasToString("objective: the derivative by a is given as 6.000000, but differences give 12.00000");
    }

    @Test
    void namesTheFunctionOfAWrongSecondDerivative() {
        assertThat(faults(model().hessian((x, s, w, h) -> write(h, 2 * s * x[1], 2 * s * x[0] - w[0], w[1]))
                        .build()))
                .containsExactly("constraint product [b, a]", "constraint growth [b, b]");
    }

    @Test
    void noticesAWeightThatIsMisused() {
        assertThat(faults(model().hessian(
                                (x, s, w, h) -> write(h, 2 * s * s * x[1], 2 * s * x[0] + w[0], w[1] * Math.exp(x[1])))
                        .build()))
                .containsExactly("a weighted sum of all functions [a, a]");
    }

    @Test
    void findsOneWrongEntryAmongThousandsInFewEvaluations() {
        int n = 3200;
        AtomicInteger calls = new AtomicInteger();
        Problem problem = new CallbackModel("wide", new double[n])
                .minimise(x -> {
                    calls.incrementAndGet();
                    return Arrays.stream(x).map(value -> value * value + value).sum();
                })
                .gradient((x, g) -> Arrays.setAll(g, j -> 2 * x[j] + (j == 777 ? 1.001 : 1)))
                .build();

        assertThat(faults(problem)).containsExactly("objective [x[777]]");
        assertThat(calls).hasValueLessThan(n);
    }

    @Test
    void checksBothProductsOfAProblemWithoutAMatrix() {
        assertThat(faults(products(1, 1))).isEmpty();
        assertThat(faults(products(2, 1))).containsExactly("constraint c[1] [x[2]]");
        assertThat(faults(products(1, 2))).singleElement().asString().endsWith("transposed product [x[2]]");
    }

    /** c = x₁x₂, with these factors on the derivative by x₂ in each product. */
    private static Problem products(double forward, double backward) {
        return new ProductProblem() {
            @Override
            public String name() {
                return "products";
            }

            @Override
            public Bounds variableBounds() {
                return new Bounds(new double[2], new double[] {9, 9});
            }

            @Override
            public Bounds constraintBounds() {
                return new Bounds(new double[1], new double[1]);
            }

            @Override
            public Point start() {
                return Point.primal(new double[] {1, 2}, 1);
            }

            @Override
            public ProductEvaluator newEvaluator() {
                return new ProductEvaluator() {
                    @Override
                    public double values(double[] x, double[] constraints) {
                        constraints[0] = x[0] * x[1];
                        return 0;
                    }

                    @Override
                    public void jacobianProduct(double[] x, double[] vector, double[] product) {
                        product[0] = x[1] * vector[0] + forward * x[0] * vector[1];
                    }

                    @Override
                    public void jacobianTransposedProduct(double[] x, double[] weights, double[] product) {
                        write(product, x[1] * weights[0], backward * x[0] * weights[0]);
                    }
                };
            }
        };
    }
}
