package dev.tamis.engine.presolve;

import dev.tamis.api.Evaluator;
import dev.tamis.numerics.Vectors;
import java.util.Arrays;
import java.util.Optional;

/**
 * The stated problem's values and first derivatives at one point, each computed when first asked for. Presolve, scaling
 * and the final check share one, and so share its arrays.
 */
public final class Sample {
    private final Evaluator evaluator;
    private final double[] x;
    private final double[] constraints;
    private final double[] gradient;
    private final double[] jacobian;
    private double objective;
    private boolean hasValues;
    private boolean hasDerivatives;

    /** Starts at the problem's start, moved within the bounds. */
    public Sample(Stated problem, Evaluator evaluator) {
        this.evaluator = evaluator;
        x = problem.startWithinBounds();
        constraints = new double[problem.constraints()];
        gradient = new double[x.length];
        jacobian = new double[problem.jacobianPattern().size()];
    }

    /** Moves to a point. The array is not kept. */
    public void moveTo(double[] point) {
        if (!Arrays.equals(point, x)) {
            Vectors.copy(point, x);
            hasValues = false;
            hasDerivatives = false;
        }
    }

    public double[] x() {
        return x;
    }

    public double objective() {
        evaluate();
        return objective;
    }

    public double[] constraints() {
        evaluate();
        return constraints;
    }

    public double[] gradient() {
        differentiate();
        return gradient;
    }

    public double[] jacobian() {
        differentiate();
        return jacobian;
    }

    /** As {@link Evaluator#derivativeErrors}. */
    public boolean derivativeErrors(double[] gradientErrors, double[] jacobianErrors) {
        return evaluator.derivativeErrors(x, gradientErrors, jacobianErrors);
    }

    /** The product of the Hessian of f + Σ weights·c with a vector. */
    public double[] hessianProduct(double[] weights, double[] vector) {
        double[] product = new double[x.length];
        evaluator.hessianProduct(x, 1, weights, vector, product);
        return product;
    }

    public Optional<String> explainUndefined() {
        return evaluator.explainUndefined(x);
    }

    private void evaluate() {
        if (!hasValues) {
            objective = evaluator.values(x, constraints);
            hasValues = true;
        }
    }

    private void differentiate() {
        if (!hasDerivatives) {
            evaluator.derivatives(x, gradient, jacobian);
            hasDerivatives = true;
        }
    }
}
