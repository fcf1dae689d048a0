package dev.tamis.subproblem.qp;

import dev.tamis.api.Bounds;
import dev.tamis.api.Point;
import dev.tamis.numerics.Vectors;
import dev.tamis.spi.Context;
import dev.tamis.spi.linear.LinearSolver;
import dev.tamis.spi.qp.Activity;
import dev.tamis.spi.qp.QpSequence;
import dev.tamis.spi.qp.QpSolution;
import dev.tamis.spi.qp.QpSolution.Kind;
import dev.tamis.spi.qp.WorkingSet;
import java.util.Arrays;

/** Translates between the caller's programmes and the scaled one, and runs the methods of a strategy on it. */
final class Sequence implements QpSequence {
    private final Programme programme;
    private final Context context;
    private final Iterate iterate;
    private final ActiveSetMethod activeSet;

    Sequence(Programme programme, Strategy strategy, Context context, LinearSolver solver) {
        this.programme = programme;
        this.context = context;
        iterate = new Iterate(programme);
        activeSet = new ActiveSetMethod(programme, iterate, context, solver);
    }

    @Override
    public void setMatrices(double[] hessian, double[] jacobian) {
        programme.setMatrices(hessian, jacobian);
    }

    @Override
    public void startFrom(WorkingSet guess) {
        Arrays.fill(iterate.states, Activity.FREE);
        int variables = programme.variables;
        System.arraycopy(guess.variables(), 0, iterate.states, 0, Math.min(variables, guess.variables().length));
        System.arraycopy(
                guess.rows(), 0, iterate.states, variables, Math.min(programme.size - variables, guess.rows().length));
    }

    @Override
    public QpSolution solve(double[] gradient, Bounds variableBounds, Bounds rowBounds) {
        context.count("qp_solves");
        boolean valid = programme.setVectors(gradient, variableBounds, rowBounds);
        iterate.moveToOrigin();
        Kind kind = valid ? run() : Kind.FAILED;
        return answer(kind == Kind.FAILED && context.isStopRequested() ? Kind.INTERRUPTED : kind);
    }

    private Kind run() {
        long limit = 1000 + 30L * programme.size;
        Kind kind = activeSet.solve(limit);
        if (kind == Kind.FAILED) {
            Arrays.fill(iterate.states, Activity.FREE);
            iterate.moveToOrigin();
            kind = activeSet.solve(limit);
        }
        return kind;
    }

    private QpSolution answer(Kind kind) {
        int variables = programme.variables;
        if (!Vectors.isFinite(iterate.values)) {
            iterate.moveToOrigin();
        }
        for (int j = 0; j < variables; j++) {
            if (iterate.states[j].isViolated()) {
                iterate.states[j] = iterate.states[j] == Activity.BELOW ? Activity.LOWER : Activity.UPPER;
            }
            boolean held = iterate.isWorking(j) && kind != Kind.FAILED && kind != Kind.INTERRUPTED;
            iterate.values[j] = held ? iterate.bound(j) : programme.clamp(j, iterate.values[j]);
        }
        programme.evaluateRows(iterate.values);
        boolean hasDuals = kind == Kind.INFEASIBLE || (kind == Kind.OPTIMAL && !programme.isLeastNorm());
        double[] duals = new double[programme.size];
        double tolerance = iterate.tolerance();
        for (int i = 0; i < programme.size; i++) {
            duals[i] = hasDuals ? signedDual(i) * programme.scales[i] : 0;
            iterate.states[i] = reportedState(i, tolerance);
        }
        double objective = kind == Kind.INFEASIBLE
                ? iterate.totalViolation()
                : programme.isLeastNorm() ? 0 : programme.objective(iterate.values);
        return new QpSolution(
                kind,
                new Point(
                        Arrays.copyOf(iterate.values, variables),
                        Arrays.copyOfRange(duals, variables, programme.size),
                        Arrays.copyOf(duals, variables)),
                objective,
                new WorkingSet(
                        Arrays.copyOf(iterate.states, variables),
                        Arrays.copyOfRange(iterate.states, variables, programme.size)));
    }

    /** The multiplier, without the wrong sign that the tolerance let pass. */
    private double signedDual(int constraint) {
        double dual = iterate.duals[constraint];
        return switch (iterate.states[constraint]) {
            case FREE -> 0;
            case LOWER, BELOW -> programme.isEquality(constraint) ? dual : Math.max(dual, 0);
            case UPPER, ABOVE -> programme.isEquality(constraint) ? dual : Math.min(dual, 0);
        };
    }

    private Activity reportedState(int constraint, double tolerance) {
        Activity state = iterate.states[constraint];
        if (programme.isIdle(constraint)) {
            return Activity.FREE;
        }
        if (state.isViolated() && iterate.violation(constraint) > tolerance) {
            return state;
        }
        if (programme.isEquality(constraint) || state == Activity.BELOW) {
            return Activity.LOWER;
        }
        return state == Activity.ABOVE ? Activity.UPPER : state;
    }
}
