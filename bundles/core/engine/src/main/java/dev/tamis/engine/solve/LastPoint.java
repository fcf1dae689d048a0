package dev.tamis.engine.solve;

import dev.tamis.api.Point;
import dev.tamis.api.Problem;
import dev.tamis.numerics.Vectors;
import java.util.Arrays;

/** The latest iterate of a problem, from which another driver can go on. */
final class LastPoint {
    private final Problem problem;
    private final Point point;
    private boolean isEmpty = true;

    LastPoint(Problem problem) {
        this.problem = problem;
        point = Point.primal(new double[problem.variables()], problem.constraints());
    }

    void moveTo(Point iterate) {
        moveTo(iterate.x());
        Vectors.copy(iterate.constraintDuals(), point.constraintDuals());
        Vectors.copy(iterate.boundDuals(), point.boundDuals());
    }

    /** The multipliers stay as they were. */
    void moveTo(double[] x) {
        Vectors.copy(x, point.x());
        isEmpty = false;
    }

    boolean isEmpty() {
        return isEmpty;
    }

    /** A copy that is fit to start from. */
    Point asStart() {
        Point start = point.copy();
        Arrays.setAll(start.x(), j -> problem.variableBounds().clamp(j, start.x()[j]));
        boolean hasMultipliers = Vectors.isFinite(start.constraintDuals()) && Vectors.isFinite(start.boundDuals());
        return hasMultipliers ? start : Point.primal(start.x(), problem.constraints());
    }
}
