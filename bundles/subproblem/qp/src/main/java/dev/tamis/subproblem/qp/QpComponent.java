package dev.tamis.subproblem.qp;

import dev.tamis.spi.Context;
import dev.tamis.spi.Role;
import dev.tamis.spi.SolveOptions;
import dev.tamis.spi.linear.LinearSolver;
import dev.tamis.spi.linear.LinearSolverFactory;
import dev.tamis.spi.qp.QpSolver;
import dev.tamis.spi.qp.QpSolverFactory;
import java.util.Set;

/** What the components of this bundle share: everything but the choice of methods. */
public abstract class QpComponent implements QpSolverFactory {
    /** An inconsistency of this share of the solve's tolerance cannot keep it from converging. */
    private static final double FORGIVEN_SHARE = 0.01;

    /** A loose tolerance is no reason to call more than rounding errors consistent. */
    private static final double MOST_FORGIVEN = 1e-10;

    private final Strategy strategy;

    QpComponent(Strategy strategy) {
        this.strategy = strategy;
    }

    @Override
    public final Set<Role<?>> uses() {
        return Set.of(LinearSolverFactory.ROLE);
    }

    @Override
    public final QpSolver create(Context context) {
        LinearSolver solver = context.create(LinearSolverFactory.ROLE);
        double forgiven =
                Math.min(MOST_FORGIVEN, FORGIVEN_SHARE * context.settings().get(SolveOptions.TOLERANCE));
        return (hessian, jacobian, hardRows) ->
                new Sequence(new Programme(hessian, jacobian, hardRows, forgiven), strategy, context, solver);
    }
}
