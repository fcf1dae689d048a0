package dev.tamis.model;

import dev.tamis.api.Sparsity;
import org.jspecify.annotations.Nullable;

/** What follows from a plan whatever its parameters are. Threads and instances share it. */
final class Structure {
    private final Plan plan;
    private final Sparsity jacobianPattern;
    private final boolean[] nonlinear;
    private @Nullable HessianLayout hessianLayout;

    Structure(Plan plan) {
        this.plan = plan;
        jacobianPattern = plan.gradients().jacobianPattern(plan.rows());
        nonlinear = plan.nonlinearSlots();
    }

    Plan plan() {
        return plan;
    }

    Sparsity jacobianPattern() {
        return jacobianPattern;
    }

    boolean isNonlinearIn(int slot) {
        return nonlinear[slot];
    }

    synchronized HessianLayout hessianLayout() {
        if (hessianLayout == null) {
            hessianLayout = HessianAnalysis.analyse(plan);
        }
        return hessianLayout;
    }
}
