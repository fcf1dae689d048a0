package dev.tamis.subproblem.ldl;

import dev.tamis.api.Sparsity;
import dev.tamis.numerics.Crew;

/** Puts all rows in one front. */
record DenseAnalyser(Sparsity lower) implements Analyser {
    @Override
    public AssemblyTree analyse(double[] values, boolean[] weak, double spent, Crew crew) {
        return new AssemblyTree(lower, FrontPlan.single(lower.rows()));
    }

    @Override
    public double cost() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean wantsAnotherTry(double spent) {
        return false;
    }
}
