package dev.tamis.engine.solve;

import dev.tamis.api.Bounds;
import dev.tamis.engine.wiring.Installed;
import dev.tamis.numerics.Vectors;
import dev.tamis.spi.qp.QpSequence;
import dev.tamis.spi.qp.QpSolution;
import dev.tamis.spi.qp.QpSolver;
import dev.tamis.spi.qp.WorkingSet;

/** Quadratic programmes whose minimisers must be numbers. */
record GuardedSequence(QpSequence sequence, Installed component) implements QpSequence {
    static QpSolver around(QpSolver solver, Installed component) {
        return (hessian, jacobian, hardRows) -> {
            QpSequence sequence = Guards.requireAnswer(solver.prepare(hessian, jacobian, hardRows), component);
            return Guards.ifComplete(new GuardedSequence(sequence, component), sequence);
        };
    }

    @Override
    public void setMatrices(double[] hessian, double[] jacobian) {
        sequence.setMatrices(hessian, jacobian);
    }

    @Override
    public void startFrom(WorkingSet guess) {
        sequence.startFrom(guess);
    }

    @Override
    public QpSolution solve(double[] gradient, Bounds variableBounds, Bounds rowBounds) {
        QpSolution solution = Guards.requireAnswer(sequence.solve(gradient, variableBounds, rowBounds), component);
        if (solution.kind() == QpSolution.Kind.OPTIMAL && Vectors.isFinite(gradient)) {
            Guards.requireNumbers(solution.point().x(), component, "returned a solution");
            Guards.requireNumbers(solution.point().constraintDuals(), component, "returned a solution");
            Guards.requireNumbers(solution.point().boundDuals(), component, "returned a solution");
        }
        return solution;
    }
}
