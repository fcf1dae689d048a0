package dev.tamis.driver.filtrane;

import dev.tamis.api.Bounds;
import dev.tamis.api.Evaluator;
import dev.tamis.api.Problem;
import dev.tamis.numerics.Vectors;
import dev.tamis.spi.filter.Measure;
import dev.tamis.spi.filter.Measures;
import java.util.stream.IntStream;

/** A point with its residuals θ: one for each constraint, then one for each variable that has a bound. */
final class Iterate {
    final double[] x;
    final double[] residuals;
    final int[] bounded;
    private final Problem problem;
    private final Evaluator evaluator;
    private final double[] values;
    private double objective;
    private double merit;

    Iterate(Problem problem, Evaluator evaluator) {
        this.problem = problem;
        this.evaluator = evaluator;
        Bounds bounds = problem.variableBounds();
        bounded = IntStream.range(0, bounds.size())
                .filter(j -> Double.isFinite(bounds.lower()[j]) || Double.isFinite(bounds.upper()[j]))
                .toArray();
        x = new double[problem.variables()];
        values = new double[problem.constraints()];
        residuals = new double[values.length + bounded.length];
    }

    /** Evaluates at {@link #x}, and tells whether the constraints are defined there. */
    boolean evaluate() {
        objective = evaluator.values(x, values);
        for (int i = 0; i < values.length; i++) {
            residuals[i] = problem.constraintBounds().excess(i, values[i]);
        }
        for (int k = 0; k < bounded.length; k++) {
            residuals[values.length + k] = problem.variableBounds().excess(bounded[k], x[bounded[k]]);
        }
        merit = Vectors.dot(residuals, residuals) / 2;
        return Double.isFinite(merit);
    }

    /** Moves to a point plus a multiple of a step, without evaluating. */
    void place(double[] from, double length, double[] step) {
        Vectors.copy(from, x);
        Vectors.addScaled(length, step, x);
    }

    /** Moves within the bounds, without evaluating. Returns false when the point was there already. */
    boolean clamp() {
        boolean moved = false;
        for (int j : bounded) {
            moved |= problem.variableBounds().excess(j, x[j]) != 0;
            x[j] = problem.variableBounds().clamp(j, x[j]);
        }
        return moved;
    }

    /** The problem's own objective, which is only logged. */
    double objective() {
        return objective;
    }

    /** The paper's f: half the sum of the squared residuals. */
    double merit() {
        return merit;
    }

    double norm() {
        return Math.sqrt(2 * merit);
    }

    double violation() {
        return Vectors.normMax(residuals);
    }

    /** The point as a filter sees it. */
    Measures measures(Groups groups) {
        return new Measures() {
            @Override
            public double get(Measure measure) {
                return switch (measure) {
                    case MERIT -> merit;
                    case VIOLATION -> Vectors.norm1(residuals);
                    case EUCLIDEAN_VIOLATION -> norm();
                    default -> throw new IllegalArgumentException("filtrane does not provide " + measure.capability());
                };
            }

            @Override
            public double[] residuals() {
                return groups.measure(residuals);
            }
        };
    }
}
