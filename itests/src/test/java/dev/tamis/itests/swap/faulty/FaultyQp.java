package dev.tamis.itests.swap.faulty;

import dev.tamis.api.Bounds;
import dev.tamis.api.Point;
import dev.tamis.api.Problem;
import dev.tamis.spi.qp.Activity;
import dev.tamis.spi.qp.QpSequence;
import dev.tamis.spi.qp.QpSolution;
import dev.tamis.spi.qp.QpSolver;
import dev.tamis.spi.qp.QpSolverFactory;
import dev.tamis.spi.qp.WorkingSet;
import org.osgi.service.component.annotations.Component;

@Component(property = "name=faulty")
public final class FaultyQp extends Faulty<QpSolver> implements QpSolverFactory {
    @Override
    QpSolver create(Fault fault, Problem problem) {
        return (hessianPattern, rows, hardRows) -> new QpSequence() {
            @Override
            public void setMatrices(double[] hessian, double[] jacobian) {}

            @Override
            public void startFrom(WorkingSet guess) {}

            @Override
            public QpSolution solve(double[] gradient, Bounds variableBounds, Bounds rowBounds) {
                Point step = Point.primal(new double[gradient.length], rows.rows());
                step.x()[0] = fault.strike();
                return new QpSolution(
                        QpSolution.Kind.OPTIMAL, step, 0, new WorkingSet(new Activity[0], new Activity[0]));
            }
        };
    }
}
