package dev.tamis.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tamis.api.Bounds;
import dev.tamis.api.Degree;
import dev.tamis.api.Evaluator;
import dev.tamis.api.Point;
import dev.tamis.api.Problem;
import dev.tamis.api.Scaling;
import dev.tamis.api.Sparsity;
import dev.tamis.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A test problem: Σ (½·curvature·xⱼ² + costⱼ·xⱼ) with dense linear rows. It fails when evaluated out of bounds. */
class Quadratic implements Problem, Evaluator {
    static final double INF = Double.POSITIVE_INFINITY;

    final double[] cost;
    final double[] start;
    final Bounds bounds;
    final List<double[]> rows = new ArrayList<>();
    final List<double[]> limits = new ArrayList<>();
    double curvature;
    boolean maximises;
    private Degree rowDegree = Degree.LINEAR;
    Scaling scaling;

    Quadratic(double curvature, double... cost) {
        this.curvature = curvature;
        this.cost = cost;
        start = new double[cost.length];
        bounds = new Bounds(Vectors.filled(cost.length, -INF), Vectors.filled(cost.length, INF));
    }

    Quadratic bound(int variable, double lower, double upper) {
        bounds.lower()[variable] = lower;
        bounds.upper()[variable] = upper;
        return this;
    }

    Quadratic row(double lower, double upper, double... coefficients) {
        rows.add(coefficients);
        limits.add(new double[] {lower, upper});
        return this;
    }

    /** Does not say that its rows are linear, so that presolve leaves them to the driver. */
    Quadratic opaque() {
        rowDegree = Degree.NONLINEAR;
        return this;
    }

    @Override
    public String name() {
        return "quadratic";
    }

    @Override
    public Bounds variableBounds() {
        return bounds;
    }

    @Override
    public Bounds constraintBounds() {
        return new Bounds(
                limits.stream().mapToDouble(pair -> pair[0]).toArray(),
                limits.stream().mapToDouble(pair -> pair[1]).toArray());
    }

    @Override
    public Point start() {
        return Point.primal(start, rows.size());
    }

    @Override
    public Sparsity jacobianPattern() {
        int n = cost.length;
        return new Sparsity(
                rows.size(),
                n,
                IntStream.rangeClosed(0, rows.size()).map(i -> i * n).toArray(),
                IntStream.range(0, rows.size() * n).map(k -> k % n).toArray());
    }

    @Override
    public Sparsity hessianPattern() {
        int n = cost.length;
        return new Sparsity(
                n,
                n,
                IntStream.rangeClosed(0, n).toArray(),
                IntStream.range(0, n).toArray());
    }

    @Override
    public Evaluator newEvaluator() {
        return this;
    }

    @Override
    public boolean maximises() {
        return maximises;
    }

    @Override
    public Degree objectiveDegree() {
        return curvature == 0 && Vectors.normMax(cost) == 0 ? Degree.CONSTANT : Degree.QUADRATIC;
    }

    @Override
    public Degree constraintDegree(int constraint) {
        return rowDegree;
    }

    @Override
    public Optional<Scaling> scaling() {
        return Optional.ofNullable(scaling);
    }

    @Override
    public double values(double[] x, double[] constraints) {
        requireInside(x);
        Arrays.setAll(constraints, i -> Vectors.dot(rows.get(i), x));
        return curvature / 2 * Vectors.dot(x, x) + Vectors.dot(cost, x);
    }

    @Override
    public void derivatives(double[] x, double[] gradient, double[] jacobian) {
        requireInside(x);
        Arrays.setAll(gradient, j -> curvature * x[j] + cost[j]);
        Arrays.setAll(jacobian, k -> rows.get(k / x.length)[k % x.length]);
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        Arrays.fill(values, objectiveWeight * curvature);
    }

    @Override
    public void hessianProduct(
            double[] x, double objectiveWeight, double[] weights, double[] vector, double[] product) {
        Arrays.setAll(product, j -> objectiveWeight * curvature * vector[j]);
    }

    private void requireInside(double[] x) {
        for (int j = 0; j < x.length; j++) {
            assertThat(x[j]).isBetween(bounds.lower()[j], bounds.upper()[j]);
        }
    }
}
