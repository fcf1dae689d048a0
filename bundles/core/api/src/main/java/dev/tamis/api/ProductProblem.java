package dev.tamis.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Equations and inequalities whose Jacobian is known only through its products with vectors. A driver that needs the
 * matrix refuses such a problem.
 */
@ConsumerType
public interface ProductProblem extends Problem {
    @Override
    ProductEvaluator newEvaluator();

    @Override
    default boolean hasJacobian() {
        return false;
    }

    @Override
    default Sparsity jacobianPattern() {
        return Sparsity.empty(constraints(), variables());
    }

    @Override
    default Sparsity hessianPattern() {
        return Sparsity.empty(variables(), variables());
    }

    @Override
    default Degree objectiveDegree() {
        return Degree.CONSTANT;
    }
}
