package dev.tamis.subproblem.ldl;

import dev.tamis.api.Sparsity;

/** Orders by minimum degree. */
final class SparseAnalyser implements Analyser {
    private final Sparsity lower;

    SparseAnalyser(Sparsity lower, OrderingMethod method) {
        this.lower = lower;
    }

    @Override
    public AssemblyTree analyse(double[] values, boolean[] weak, double spent, Crew crew) {
        PivotGraph pivots = PivotGraph.of(lower, values, weak);
        return new AssemblyTree(lower, plan(pivots, new int[pivots.graph().size()]));
    }

    private static FrontPlan plan(PivotGraph pivots, int[] stages) {
        return Amalgamation.plan(pivots, MinimumDegree.eliminate(pivots.graph(), pivots.waitsFor(), stages));
    }

    @Override
    public double cost() {
        return Costs.analysis(lower.rows(), lower.size());
    }

    @Override
    public boolean wantsAnotherTry(double spent) {
        return false;
    }
}
