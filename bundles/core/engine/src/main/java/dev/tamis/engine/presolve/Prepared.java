package dev.tamis.engine.presolve;

import dev.tamis.api.Bounds;
import dev.tamis.api.Evaluator;
import dev.tamis.api.Point;
import dev.tamis.api.Problem;
import java.util.Arrays;

/** The problem that a driver sees, with the way back to the user's. */
public final class Prepared {
    private final Stated stated;
    private final Reduced reduced;
    private final Scaled scaled;
    private final Postsolve postsolve;

    Prepared(Stated stated, Reduced reduced, Scaled scaled, Postsolve postsolve) {
        this.postsolve = postsolve;
        this.stated = stated;
        this.reduced = reduced;
        this.scaled = scaled;
    }

    public Problem problem() {
        return scaled;
    }

    /** An evaluator of {@link #problem()} that works through one of the stated problem. */
    public Evaluator over(Evaluator evaluator) {
        return scaled.over(reduced.over(evaluator));
    }

    /** How many times the user's objective the driver's is, whatever their senses. */
    public double objectiveFactor() {
        return Math.abs(scaled.objectiveFactor);
    }

    /** An objective value in the user's units and sense. */
    public double statedObjective(double objective) {
        return objective / scaled.objectiveFactor;
    }

    /** The largest scaled violation that leaves every stated constraint within a tolerance, relative to its bound. */
    public double scaledViolation(double tolerance) {
        Bounds bounds = scaled.constraintBounds();
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < bounds.size(); i++) {
            double bound = Math.min(Math.abs(bounds.lower()[i]), Math.abs(bounds.upper()[i]));
            least = Math.min(least, Math.max(scaled.constraintFactors[i], bound));
        }
        return tolerance * least;
    }

    /** A point of the stated problem in the driver's terms. */
    public Point pose(Point point) {
        Point own = point.copy();
        postsolve.moveDualsToBounds(own);
        return scaled.scaled(reduced.select(own));
    }

    /** A point of the stated problem for {@link #restore} to write to. */
    public Point newStatedPoint() {
        return Point.primal(stated.startWithinBounds(), stated.constraints());
    }

    /**
     * Writes a driver's point in the user's terms, within the bounds unless it is of least squares. Dropped constraints keep a zero
     * dual, and the duals of fixed variables are left to the caller, who has the derivatives.
     */
    public void restore(Point point, Point target) {
        if (point.x().length != scaled.variables()
                || point.boundDuals().length != scaled.variables()
                || point.constraintDuals().length != scaled.constraints()) {
            throw new IllegalArgumentException("the point does not fit a problem of " + scaled.variables()
                    + " variables and " + scaled.constraints() + " constraints");
        }
        Bounds bounds = reduced.variableBounds();
        Arrays.fill(target.constraintDuals(), 0);
        // Adding zero turns the negative zeros of a maximisation into plain ones.
        for (int j = 0; j < scaled.variables(); j++) {
            double factor = scaled.variableFactors[j];
            int variable = reduced.columns.position(j);
            double value = point.x()[j] / factor;
            target.x()[variable] = stated.ignoresObjective() ? value : bounds.clamp(j, value);
            target.boundDuals()[variable] = point.boundDuals()[j] * factor / scaled.objectiveFactor + 0.0;
        }
        for (int i = 0; i < scaled.constraints(); i++) {
            target.constraintDuals()[reduced.rows.position(i)] =
                    point.constraintDuals()[i] * scaled.constraintFactors[i] / scaled.objectiveFactor + 0.0;
        }
    }
}
