package dev.tamis.testkit.contract;

import dev.tamis.api.Bounds;
import dev.tamis.api.Degree;
import dev.tamis.api.Point;
import dev.tamis.api.Problem;
import dev.tamis.numerics.SparseProducts;
import dev.tamis.numerics.Vectors;
import java.util.stream.IntStream;

/** How far a point of a small, well scaled problem is from a solution, computed without the engine. */
final class Optimality {
    private Optimality() {}

    /** The largest residual of the KKT conditions. With no objective, only the violation counts. */
    static double error(Problem problem, Point point) {
        double[] x = point.x();
        double violation =
                Math.max(Vectors.normMax(excess(problem, x)), Vectors.normMax(excess(problem.variableBounds(), x)));
        if (problem.objectiveDegree() == Degree.CONSTANT) {
            return violation;
        }
        double[] residual = new double[x.length];
        double[] jacobian = new double[problem.jacobianPattern().size()];
        problem.newEvaluator().derivatives(x, residual, jacobian);
        double scale = Math.max(1, Vectors.normMax(residual));
        SparseProducts.addTransposed(-1, problem.jacobianPattern(), jacobian, point.constraintDuals(), residual);
        Vectors.addScaled(-1, point.boundDuals(), residual);
        double complementarity = Math.max(
                complementarity(problem.variableBounds(), x, point.boundDuals()),
                complementarity(problem.constraintBounds(), constraints(problem, x), point.constraintDuals()));
        return Math.max(violation, Math.max(Vectors.normMax(residual), complementarity) / scale);
    }

    /** The signed violation of each constraint. */
    static double[] excess(Problem problem, double[] x) {
        return excess(problem.constraintBounds(), constraints(problem, x));
    }

    static double[] excess(Bounds bounds, double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> bounds.excess(i, values[i]))
                .toArray();
    }

    private static double[] constraints(Problem problem, double[] x) {
        double[] values = new double[problem.constraints()];
        problem.newEvaluator().values(x, values);
        return values;
    }

    private static double complementarity(Bounds bounds, double[] values, double[] duals) {
        double largest = 0;
        for (int i = 0; i < values.length; i++) {
            double distance = Math.abs(values[i] - (duals[i] > 0 ? bounds.lower() : bounds.upper())[i]);
            largest = Math.max(largest, Math.abs(duals[i]) * Math.min(1, distance));
        }
        return largest;
    }
}
