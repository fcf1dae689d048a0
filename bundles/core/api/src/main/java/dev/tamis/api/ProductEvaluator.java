package dev.tamis.api;

import java.util.Arrays;
import org.osgi.annotation.versioning.ConsumerType;

/** The evaluator of a {@link ProductProblem}: values and two products, with second derivatives as an option. */
@ConsumerType
public interface ProductEvaluator extends Evaluator {
    @Override
    void jacobianProduct(double[] x, double[] vector, double[] product);

    @Override
    void jacobianTransposedProduct(double[] x, double[] weights, double[] product);

    /** There is no objective, and no matrix to write. */
    @Override
    default void derivatives(double[] x, double[] gradient, double[] jacobian) {
        Arrays.fill(gradient, 0);
    }

    /** There is no matrix to write. */
    @Override
    default void hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {}

    /** Undefined unless it is overridden, so that a driver makes do with first derivatives. */
    @Override
    default void hessianProduct(
            double[] x, double objectiveWeight, double[] weights, double[] vector, double[] product) {
        Arrays.fill(product, Double.NaN);
    }
}
