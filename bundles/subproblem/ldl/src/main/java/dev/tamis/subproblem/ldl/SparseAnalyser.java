package dev.tamis.subproblem.ldl;

import dev.tamis.api.Sparsity;
import dev.tamis.numerics.Crew;

/**
 * Orders by minimum degree, and by nested dissection too when the large fronts cost enough to repay it. That may be at
 * once or only after many factorisations, so a short solve never pays for an ordering that it cannot use.
 */
final class SparseAnalyser implements Analyser {
    /** At least this many more factorisations are expected. */
    private static final int EXPECTED_FACTORISATIONS = 8;

    /** The share of the cost of large fronts that dissection typically saves. */
    private static final double EXPECTED_SAVING = 0.4;

    private final Sparsity lower;
    private final OrderingMethod method;
    private boolean dissected;
    private boolean dissectionWon;

    /** The cost spent on factorisations at which dissection becomes worth a try. */
    private double breakEven = Double.POSITIVE_INFINITY;

    SparseAnalyser(Sparsity lower, OrderingMethod method) {
        this.lower = lower;
        this.method = method;
    }

    @Override
    public AssemblyTree analyse(double[] values, boolean[] weak, double spent, Crew crew) {
        PivotGraph pivots = PivotGraph.of(lower, values, weak);
        FrontPlan plan = switch (method) {
            case MINIMUM_DEGREE -> byDegree(pivots);
            case NESTED_DISSECTION -> byDissection(pivots, crew);
            case AUTO -> cheaper(pivots, spent, crew);
        };
        return new AssemblyTree(lower, plan);
    }

    private FrontPlan cheaper(PivotGraph pivots, double spent, Crew crew) {
        boolean due = wantsAnotherTry(spent);
        FrontPlan byDegree = byDegree(pivots);
        double saving = EXPECTED_SAVING * byDegree.separatorCost();
        double price = Costs.dissection(pivots.graph());
        if (!due && !dissectionWon && EXPECTED_FACTORISATIONS * saving <= price) {
            breakEven = saving > 0 ? (price + cost()) / saving * byDegree.cost() : Double.POSITIVE_INFINITY;
            return byDegree;
        }
        FrontPlan byDissection = byDissection(pivots, crew);
        dissected = true;
        dissectionWon = byDissection.cost() < byDegree.cost();
        return dissectionWon ? byDissection : byDegree;
    }

    private static FrontPlan byDegree(PivotGraph pivots) {
        return plan(pivots, new int[pivots.graph().size()]);
    }

    private static FrontPlan byDissection(PivotGraph pivots, Crew crew) {
        return plan(pivots, NestedDissection.stages(pivots.graph(), pivots.waitsFor(), crew));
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
        return !dissected && spent > breakEven;
    }
}
