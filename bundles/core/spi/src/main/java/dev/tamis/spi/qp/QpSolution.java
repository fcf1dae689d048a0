package dev.tamis.spi.qp;

import dev.tamis.api.Point;

/**
 * Where a quadratic programme's solve ended. The arrays belong to the caller.
 *
 * @param point d, always within its bounds, and multipliers with g + Hd = Aᵀ·constraintDuals + boundDuals
 * @param objective gᵀd + ½dᵀHd; for {@link Kind#INFEASIBLE}, the sum of the violations
 */
public record QpSolution(Kind kind, Point point, double objective, WorkingSet workingSet) {
    /** Why a solve ended. */
    public enum Kind {
        /** The point is a local minimiser. */
        OPTIMAL,
        /**
         * No point is feasible. This one minimises the sum of the violations of the rows J that the working set marks
         * as violated, while the other rows J⊥ hold. The multipliers are those of that linear programme, with 1 for a
         * row below its bound and −1 for one above, so that Aᵀ·constraintDuals + boundDuals = 0.
         */
        INFEASIBLE,
        /** The objective falls without limit along a ray from this feasible point. */
        UNBOUNDED,
        /** Rounding errors or a limit on the work ended the solve. */
        FAILED,
        /** The run was told to end. */
        INTERRUPTED
    }
}
