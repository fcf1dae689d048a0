package dev.tamis.itests.swap.faulty;

import dev.tamis.api.Problem;
import dev.tamis.spi.linear.Factored;
import dev.tamis.spi.linear.Factorisation;
import dev.tamis.spi.linear.LinearSolver;
import dev.tamis.spi.linear.LinearSolverFactory;
import org.osgi.service.component.annotations.Component;

@Component(property = "name=faulty")
public final class FaultyLinear extends Faulty<LinearSolver> implements LinearSolverFactory {
    @Override
    LinearSolver create(Fault fault, Problem problem) {
        return lower -> new Factorisation() {
            @Override
            public Factored factor(double[] values, int mostNegative) {
                return new Factored.Inertia(lower.rows() - problem.constraints(), problem.constraints(), 0);
            }

            @Override
            public void solve(double[] rightSide) {
                rightSide[0] = fault.strike();
            }

            @Override
            public double solveRefined(double[] rightSide, double[] solution, double tolerance) {
                solution[0] = fault.strike();
                return 0;
            }

            @Override
            public boolean tighten() {
                return false;
            }
        };
    }
}
