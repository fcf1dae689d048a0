package dev.tamis.engine.presolve;

import dev.tamis.api.Bounds;
import dev.tamis.api.Degree;
import dev.tamis.api.Point;
import dev.tamis.numerics.SparseProducts;
import java.util.Arrays;
import java.util.List;

/** Completes the multipliers of a warm start, whose source may not have kept those of the bounds. */
final class WarmDuals {
    /** An interior method leaves a weakly active variable about this near to its bound, relative to the bound. */
    private static final double NEAR_BOUND = 1e-3;

    private WarmDuals() {}

    /**
     * The start with zeros for multipliers that are not numbers. A variable at a bound that has no multiplier gets its
     * entry of ∇f − Jᵀy, if that presses it on the bound.
     *
     * @param sample at the start
     * @param merges the repeated equalities, whose multipliers go to the rows that stand for them
     */
    static Point complete(Stated problem, Sample sample, List<ParallelRows.Merge> merges) {
        Point start = problem.start().copy();
        double[] rowDuals = start.constraintDuals();
        double[] boundDuals = start.boundDuals();
        Arrays.setAll(rowDuals, i -> Double.isFinite(rowDuals[i]) ? rowDuals[i] : 0);
        Arrays.setAll(boundDuals, j -> Double.isFinite(boundDuals[j]) ? boundDuals[j] : 0);
        for (ParallelRows.Merge merge : merges) {
            rowDuals[merge.kept()] += merge.ratio() * rowDuals[merge.dropped()];
            rowDuals[merge.dropped()] = 0;
        }
        if (problem.objectiveDegree() == Degree.CONSTANT) {
            return start;
        }
        double[] force = sample.gradient().clone();
        SparseProducts.addTransposed(-1, problem.jacobianPattern(), sample.jacobian(), rowDuals, force);
        Bounds bounds = problem.variableBounds();
        for (int j = 0; j < force.length; j++) {
            double bound = ((force[j] > 0) != problem.maximises() ? bounds.lower() : bounds.upper())[j];
            double reach = Math.min(Math.max(1, Math.abs(bound)), bounds.upper()[j] - bounds.lower()[j]);
            boolean isPressed =
                    Double.isFinite(bound + force[j]) && Math.abs(sample.x()[j] - bound) <= NEAR_BOUND * reach;
            if (boundDuals[j] == 0 && isPressed) {
                boundDuals[j] = force[j];
            }
        }
        return start;
    }
}
