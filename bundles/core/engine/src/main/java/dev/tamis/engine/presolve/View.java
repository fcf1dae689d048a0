package dev.tamis.engine.presolve;

import dev.tamis.api.Degree;
import dev.tamis.api.Evaluator;
import dev.tamis.api.Point;
import dev.tamis.api.Preconditioner;
import dev.tamis.api.Problem;
import dev.tamis.api.Sparsity;
import java.util.List;
import java.util.Optional;

/** A problem that differs from another in a few respects, and has the same variables and constraints by default. */
abstract class View implements Problem {
    final Problem inner;

    View(Problem inner) {
        this.inner = inner;
    }

    /** This problem's evaluator, working through an evaluator of the inner problem. */
    abstract Evaluator over(Evaluator evaluator);

    int innerVariable(int variable) {
        return variable;
    }

    int innerConstraint(int constraint) {
        return constraint;
    }

    @Override
    public Evaluator newEvaluator() {
        return over(inner.newEvaluator());
    }

    @Override
    public String name() {
        return inner.name();
    }

    @Override
    public Point start() {
        return inner.start();
    }

    @Override
    public Sparsity jacobianPattern() {
        return inner.jacobianPattern();
    }

    @Override
    public Sparsity hessianPattern() {
        return inner.hessianPattern();
    }

    @Override
    public boolean maximises() {
        return inner.maximises();
    }

    @Override
    public Degree objectiveDegree() {
        return inner.objectiveDegree();
    }

    @Override
    public Degree constraintDegree(int constraint) {
        return inner.constraintDegree(innerConstraint(constraint));
    }

    @Override
    public boolean isNonlinearIn(int variable) {
        return inner.isNonlinearIn(innerVariable(variable));
    }

    @Override
    public String objectiveName() {
        return inner.objectiveName();
    }

    @Override
    public String variableName(int variable) {
        return inner.variableName(innerVariable(variable));
    }

    @Override
    public String constraintName(int constraint) {
        return inner.constraintName(innerConstraint(constraint));
    }

    @Override
    public boolean hasJacobian() {
        return inner.hasJacobian();
    }

    @Override
    public List<int[]> constraintGroups() {
        return inner.constraintGroups();
    }

    @Override
    public Optional<Preconditioner> newPreconditioner() {
        return inner.newPreconditioner();
    }

    @Override
    public boolean hasHessian() {
        return inner.hasHessian();
    }
}
