package dev.tamis.itests.filtrane;

import dev.tamis.api.Bounds;
import dev.tamis.api.Point;
import dev.tamis.api.Preconditioner;
import dev.tamis.api.ProductEvaluator;
import dev.tamis.api.ProductProblem;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The equations 2xᵢ − xᵢ₋₁ − xᵢ₊₁ + h²xᵢ³ = bᵢ through products alone, with b chosen so that the root is known. */
class Heat implements ProductProblem {
    private final int order;
    private final double cubic;
    private final double[] sides;

    Heat(int order) {
        this.order = order;
        cubic = 1.0 / (order * order);
        sides = new double[order];
        apply(root(), sides);
    }

    final double[] root() {
        return IntStream.range(0, order)
                .mapToDouble(i -> 1 + Math.sin(7.0 * i / order))
                .toArray();
    }

    private void apply(double[] x, double[] values) {
        Arrays.setAll(values, i -> difference(x, i) + cubic * Math.pow(x[i], 3));
    }

    private double difference(double[] x, int i) {
        return 2 * x[i] - (i > 0 ? x[i - 1] : 0) - (i + 1 < order ? x[i + 1] : 0);
    }

    /** Two solves with the matrix of second differences, whose square is nearly JᵀJ. */
    final Preconditioner squaredDifferences() {
        return (vector, solution) -> {
            System.arraycopy(vector, 0, solution, 0, order);
            for (int round = 0; round < 2; round++) {
                for (int i = 1; i < order; i++) {
                    solution[i] += solution[i - 1] * i / (i + 1);
                }
                for (int i = order - 1; i >= 0; i--) {
                    solution[i] = (solution[i] + (i + 1 < order ? solution[i + 1] : 0)) * (i + 1) / (i + 2);
                }
            }
        };
    }

    @Override
    public String name() {
        return "heat";
    }

    @Override
    public Bounds variableBounds() {
        double[] lower = new double[order];
        double[] upper = new double[order];
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        return new Bounds(lower, upper);
    }

    @Override
    public Bounds constraintBounds() {
        return new Bounds(sides.clone(), sides.clone());
    }

    @Override
    public Point start() {
        return Point.primal(new double[order], order);
    }

    @Override
    public ProductEvaluator newEvaluator() {
        return new ProductEvaluator() {
            @Override
            public double values(double[] x, double[] constraints) {
                apply(x, constraints);
                return 0;
            }

            @Override
            public void jacobianProduct(double[] x, double[] vector, double[] product) {
                Arrays.setAll(product, i -> difference(vector, i) + 3 * cubic * x[i] * x[i] * vector[i]);
            }

            @Override
            public void jacobianTransposedProduct(double[] x, double[] weights, double[] product) {
                jacobianProduct(x, weights, product);
            }
        };
    }
}
