package dev.tamis.engine.presolve;

import dev.tamis.api.Point;
import dev.tamis.numerics.SparseProducts;
import java.util.List;

/** Recovers the duals of what presolve took out, by undoing the steps of the {@link Cascade} from last to first. */
final class Postsolve {
    private final Stated tightened;
    private final List<Step> steps;
    private final int[] starts;
    private final int[] columns;

    /** A row that became bounds. */
    sealed interface Step {
        int row();
    }

    /** A row on the one free variable of this entry, and which of that variable's bounds it set. */
    record Singleton(int row, int entry, double coefficient, boolean setLower, boolean setUpper) implements Step {}

    /** A row that fixed the variables of these entries, because it can only just reach one of its bounds. */
    record Forcing(int row, boolean atUpper, int[] entries) implements Step {}

    Postsolve(Stated tightened, List<Step> steps) {
        this.tightened = tightened;
        this.steps = steps;
        starts = tightened.jacobianPattern().starts();
        columns = tightened.jacobianPattern().indices();
    }

    /** Hands the duals of rows that became bounds back to those bounds. */
    void moveDualsToBounds(Point start) {
        for (Step step : steps) {
            if (step instanceof Singleton singleton) {
                start.boundDuals()[columns[singleton.entry()]] +=
                        start.constraintDuals()[step.row()] * singleton.coefficient();
            }
            start.constraintDuals()[step.row()] = 0;
        }
    }

    /** Completes a point. Doing so again changes nothing. */
    void recoverDuals(Point point, Sample sample) {
        if (steps.isEmpty()) {
            return;
        }
        moveDualsToBounds(point);
        sample.moveTo(point.x());
        double[] jacobian = sample.jacobian();
        double[] boundDuals = point.boundDuals();
        double[] force = sample.gradient().clone();
        SparseProducts.addTransposed(-1, tightened.jacobianPattern(), jacobian, point.constraintDuals(), force);
        for (int j = 0; j < force.length; j++) {
            if (tightened.variableBounds().isEquality(j)) {
                boundDuals[j] = Double.isFinite(force[j]) ? force[j] : 0;
            }
        }
        for (int s = steps.size() - 1; s >= 0; s--) {
            Step step = steps.get(s);
            int entry = decidingEntry(step, boundDuals, jacobian);
            if (entry >= 0) {
                double dual = boundDuals[columns[entry]] / jacobian[entry];
                point.constraintDuals()[step.row()] = dual;
                for (int k = starts[step.row()]; k < starts[step.row() + 1]; k++) {
                    boundDuals[columns[k]] = k == entry ? 0 : boundDuals[columns[k]] - dual * jacobian[k];
                }
            }
        }
    }

    /** The entry whose variable's dual the row must take over, or −1 when the row needs none. */
    private int decidingEntry(Step step, double[] boundDuals, double[] jacobian) {
        double sense = tightened.maximises() ? -1 : 1;
        if (step instanceof Singleton singleton) {
            double push = sense * boundDuals[columns[singleton.entry()]];
            return (push > 0 && singleton.setLower()) || (push < 0 && singleton.setUpper()) ? singleton.entry() : -1;
        }
        // The least dual that leaves every variable pressed on the bound at which the row fixed it.
        Forcing forcing = (Forcing) step;
        int deciding = -1;
        double largest = 0;
        for (int entry : forcing.entries()) {
            double needed = (forcing.atUpper() ? -sense : sense) * boundDuals[columns[entry]] / jacobian[entry];
            if (needed > largest) {
                largest = needed;
                deciding = entry;
            }
        }
        return deciding;
    }
}
