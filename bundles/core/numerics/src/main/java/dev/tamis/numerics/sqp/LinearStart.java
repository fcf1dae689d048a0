package dev.tamis.numerics.sqp;

import dev.tamis.api.Bounds;
import dev.tamis.api.Degree;
import dev.tamis.api.Point;
import dev.tamis.api.Problem;
import dev.tamis.api.Status;
import dev.tamis.spi.Context;
import dev.tamis.spi.Outcome;
import dev.tamis.spi.SolveOptions;
import dev.tamis.spi.qp.QpSolution;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a first iterate that satisfies the bounds and the linear constraints, and at which the model is defined. */
final class LinearStart {
    /** How far inside its bounds, relative to their size and distance, the start is tried in turn. */
    private static final double[] MARGINS = {0, 1e-2, 1e-4, 1e-7};

    private final Context context;
    private final Problem problem;
    private final Subproblem subproblem;
    private final Iterate point;

    LinearStart(Context context, Subproblem subproblem, Iterate point) {
        this.context = context;
        problem = context.run().problem();
        this.subproblem = subproblem;
        this.point = point;
    }

    /** Places the iterate, or returns the outcome that shows why there is none. */
    Optional<Outcome> place() {
        boolean isDefined = point.moveTo(problem.start().x());
        double[] given = point.x().clone();
        for (double margin : MARGINS) {
            if (margin > 0) {
                isDefined = point.moveTo(pushedInside(given, margin));
            }
            Step step = projection();
            if (step != null && step.kind() == QpSolution.Kind.INTERRUPTED) {
                return Optional.of(Outcome.interrupted(primal()));
            }
            if (step != null && (step.isOptimal() || step.isInconsistent())) {
                context.count("linear_starts");
                double[] base = point.x().clone();
                isDefined = point.moveFrom(point, step.d(), 1);
                if (step.isInconsistent() && step.value() > context.settings().get(SolveOptions.ACCEPTABLE_TOLERANCE)) {
                    return Optional.of(
                            new Outcome(Status.INFEASIBLE, primal(), "the linear constraints are inconsistent"));
                }
                // The linear constraints may lead out of the model's domain; later steps then go there with care.
                if (margin > 0 && !(isDefined && point.differentiate())) {
                    isDefined = point.moveTo(base);
                }
            }
            if (isDefined && point.differentiate()) {
                return Optional.empty();
            }
        }
        point.moveTo(given);
        return Optional.of(Outcome.undefinedStart(context.run(), given));
    }

    /** The shortest step to the linear constraints; null when they hold. */
    private @Nullable Step projection() {
        Bounds stated = problem.constraintBounds();
        int rows = stated.size();
        Bounds limits = Subproblem.noLimits(rows);
        double[] values = new double[rows];
        double largest = 0;
        for (int row = 0; row < rows; row++) {
            if (problem.constraintDegree(row).isAtMost(Degree.LINEAR) && Double.isFinite(point.constraints()[row])) {
                limits.lower()[row] = stated.lower()[row];
                limits.upper()[row] = stated.upper()[row];
                values[row] = point.constraints()[row];
                largest = Math.max(largest, Math.abs(point.excess()[row]));
            }
        }
        if (largest <= context.settings().get(SolveOptions.TOLERANCE)) {
            return null;
        }
        double[] jacobian = point.jacobian().clone();
        Arrays.setAll(jacobian, k -> Double.isFinite(jacobian[k]) ? jacobian[k] : 0);
        subproblem.loadIdentity(jacobian, 1);
        return subproblem.solve(point.x(), new double[problem.variables()], values, limits, Double.POSITIVE_INFINITY);
    }

    private double[] pushedInside(double[] x, double margin) {
        Bounds bounds = problem.variableBounds();
        double[] inside = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            double gap = margin * Math.min(Math.max(1, Math.abs(x[j])), bounds.upper()[j] - bounds.lower()[j]);
            inside[j] = Math.min(Math.max(x[j], bounds.lower()[j] + gap), bounds.upper()[j] - gap);
        }
        return inside;
    }

    private Point primal() {
        return Point.primal(point.x(), problem.constraints());
    }
}
