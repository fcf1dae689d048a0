package dev.tamis.testkit.contract;

import dev.tamis.api.Problem;
import dev.tamis.api.Sparsity;
import org.ejml.data.DMatrixRMaj;

/** A problem's derivatives as full matrices. */
final class Dense {
    private Dense() {}

    static DMatrixRMaj jacobian(Problem problem, double[] x) {
        Sparsity pattern = problem.jacobianPattern();
        double[] values = new double[pattern.size()];
        problem.newEvaluator().derivatives(x, new double[x.length], values);
        DMatrixRMaj dense = new DMatrixRMaj(pattern.rows(), pattern.columns());
        for (int row = 0; row < pattern.rows(); row++) {
            for (int k = pattern.starts()[row]; k < pattern.starts()[row + 1]; k++) {
                dense.set(row, pattern.indices()[k], values[k]);
            }
        }
        return dense;
    }

    static DMatrixRMaj hessian(Problem problem, double[] x, double objectiveWeight, double... weights) {
        double[] values = new double[problem.hessianPattern().size()];
        problem.newEvaluator().hessian(x, objectiveWeight, weights, values);
        return new Matrix(problem.hessianPattern(), values).dense();
    }
}
