package dev.tamis.engine.solve;

import dev.tamis.api.Degree;
import dev.tamis.api.Point;
import dev.tamis.engine.presolve.Sample;
import dev.tamis.engine.presolve.Stated;
import dev.tamis.engine.presolve.Tolerances;
import dev.tamis.engine.presolve.Units;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Measures a point on the user's own model, in a way that neither units nor large multipliers can fool. */
final class KktCheck {
    private final Stated problem;
    private final Sample sample;
    private final PrimalCheck primal;
    private final DualCheck dual;
    private @Nullable Point lastPoint;
    private @Nullable Measured lastMeasured;

    /**
     * The measures of a point.
     *
     * @param worst the KKT error, which decides success
     * @param objectiveSize the size against which errors in the objective count
     */
    record Measured(Residual worst, PrimalCheck.Violations violations, double objectiveSize) {}

    /** A variable that {@code isFixed}, as stated or by presolve, need not have derivatives. */
    KktCheck(Stated problem, Sample sample, Tolerances tolerances, Units units, IntPredicate isFixed) {
        this.problem = problem;
        this.sample = sample;
        primal = new PrimalCheck(problem, sample, tolerances, units);
        dual = new DualCheck(problem, sample, tolerances, units, isFixed);
    }

    /** Measures a point, and completes it: fixed variables get their duals, and with no objective every dual becomes zero. */
    Measured measure(Point point) {
        // The driver, the verdict, the review and the result all ask about the last point.
        Measured known = lastMeasured;
        if (known == null || lastPoint == null || !isSame(point, lastPoint)) {
            known = measureAfresh(point);
            lastMeasured = known;
            lastPoint = point.copy();
        }
        sample.moveTo(point.x());
        return known;
    }

    private static boolean isSame(Point first, Point second) {
        return Arrays.equals(first.x(), second.x())
                && Arrays.equals(first.constraintDuals(), second.constraintDuals())
                && Arrays.equals(first.boundDuals(), second.boundDuals());
    }

    private Measured measureAfresh(Point point) {
        PrimalCheck.Violations violations = violations(point.x());
        Residual worst = violations.worst();
        if (!problem.ignoresObjective() && !Double.isFinite(sample.objective())) {
            worst = worst.orWorse(Double.NaN, Residual.Kind.UNDEFINED_OBJECTIVE, -1);
        }
        if (!hasObjective()) {
            Arrays.fill(point.constraintDuals(), 0);
            Arrays.fill(point.boundDuals(), 0);
            return new Measured(worst, violations, 1);
        }
        return new Measured(dual.measure(point, worst), violations, dual.objectiveSize());
    }

    PrimalCheck.Violations violations(double[] x) {
        sample.moveTo(x);
        return primal.measure();
    }

    /** The most violated constraints at the point last measured, with their violations. */
    String mostViolated() {
        return primal.mostViolated();
    }

    /** By how much the multipliers' terms exceed the objective's, at the point last measured. */
    double dualRatio() {
        return hasObjective() ? dual.dualRatio() : 0;
    }

    /** How bad stationarity could be at the point last measured, if its derivatives are only estimates. */
    Residual doubt(Point point) {
        return hasObjective() ? dual.doubt(point) : Residual.NONE;
    }

    private boolean hasObjective() {
        return problem.objectiveDegree() != Degree.CONSTANT;
    }
}
