package dev.tamis.driver.filtrane;

import dev.tamis.api.Bounds;
import dev.tamis.api.Evaluator;
import dev.tamis.api.Problem;
import dev.tamis.api.Sparsity;
import dev.tamis.numerics.SparseProducts;
import dev.tamis.numerics.Vectors;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The derivatives of the residuals at one point. J has a row for each equality and each violated inequality or bound.
 * When bounds are kept, it has no column for a variable that the gradient holds at one.
 */
final class Linearised {
    final double[] x;

    /** Jᵀθ. */
    final double[] gradient;

    /** The entries of J for the constraints; empty when the problem gives only products. */
    final double[] jacobian;

    /** The residuals θ of the constraints, and of each variable's bounds. */
    final double[] rowResiduals;

    final double[] boundResiduals;

    private final Problem problem;
    private final Evaluator evaluator;
    private boolean keepsBounds;
    private final double[] rows;
    private final double[] columns;
    private final BitSet held = new BitSet();

    Linearised(Problem problem, Evaluator evaluator, boolean keepsBounds) {
        this.problem = problem;
        this.evaluator = evaluator;
        this.keepsBounds = keepsBounds;
        x = new double[problem.variables()];
        gradient = new double[x.length];
        boundResiduals = new double[x.length];
        columns = new double[x.length];
        rowResiduals = new double[problem.constraints()];
        rows = new double[rowResiduals.length];
        jacobian = new double[problem.jacobianPattern().size()];
    }

    /** Returns false when the derivatives are undefined there. */
    boolean moveTo(Iterate point) {
        Vectors.copy(point.x, x);
        System.arraycopy(point.residuals, 0, rowResiduals, 0, rowResiduals.length);
        Sparsity pattern = problem.jacobianPattern();
        if (problem.hasJacobian()) {
            evaluator.derivatives(x, columns, jacobian);
            for (int i = 0; i < rowResiduals.length; i++) {
                if (!isActive(i)) {
                    Arrays.fill(jacobian, pattern.starts()[i], pattern.starts()[i + 1], 0);
                }
            }
        }
        multiplyTransposed(rowResiduals, gradient);
        held.clear();
        Bounds bounds = problem.variableBounds();
        for (int j : point.bounded) {
            double excess = bounds.excess(j, x[j]);
            gradient[j] += excess;
            boundResiduals[j] = excess;
            held.set(j, keepsBounds && x[j] == (gradient[j] > 0 ? bounds.lower()[j] : bounds.upper()[j]));
        }
        dropHeld(gradient);
        for (int k = 0; !held.isEmpty() && k < jacobian.length; k++) {
            jacobian[k] = held.get(pattern.indices()[k]) ? 0 : jacobian[k];
        }
        return Vectors.isFinite(gradient);
    }

    boolean keepsBounds() {
        return keepsBounds;
    }

    /** From the next point on, bounds count as inequalities. */
    void releaseBounds() {
        keepsBounds = false;
    }

    /** Writes JᵀJ·{@code vector}. */
    void multiplyNormal(double[] vector, double[] product) {
        multiply(vector);
        multiplyTransposed(rows, product);
        for (int j = 0; j < product.length; j++) {
            product[j] += boundCurvature(j) * vector[j];
        }
        dropHeld(product);
    }

    /** The term Σθᵢ∇²cᵢ·{@code vector} of Newton's model. The array holds until the next call. */
    double[] curvatureTimes(double[] vector) {
        evaluator.hessianProduct(x, 0, rowResiduals, vector, columns);
        dropHeld(columns);
        return columns;
    }

    /** The fall in merit that the Gauss–Newton model (2.1) predicts. */
    double gaussNewtonFall(double[] step) {
        multiply(step);
        double square = Vectors.dot(rows, rows);
        for (int j = 0; j < step.length; j++) {
            square += boundCurvature(j) * step[j] * step[j];
        }
        return -Vectors.dot(gradient, step) - square / 2;
    }

    /** The term sᵀ(Σθᵢ∇²cᵢ)s of Newton's model. */
    double curvatureAlong(double[] step) {
        return Vectors.dot(step, curvatureTimes(step));
    }

    /** What a variable's bounds add to the diagonal of JᵀJ. */
    double boundCurvature(int variable) {
        return boundResiduals[variable] == 0 ? 0 : 1;
    }

    double largestEntry() {
        return Math.max(Vectors.normMax(jacobian), Math.signum(Vectors.normMax(boundResiduals)));
    }

    void dropHeld(double[] vector) {
        for (int j = held.nextSetBit(0); j >= 0; j = held.nextSetBit(j + 1)) {
            vector[j] = 0;
        }
    }

    private boolean isActive(int row) {
        return rowResiduals[row] != 0 || problem.constraintBounds().isEquality(row);
    }

    private void multiply(double[] vector) {
        if (problem.hasJacobian()) {
            Arrays.fill(rows, 0);
            SparseProducts.add(1, problem.jacobianPattern(), jacobian, vector, rows);
            return;
        }
        evaluator.jacobianProduct(x, vector, rows);
        for (int i = 0; i < rows.length; i++) {
            rows[i] = isActive(i) ? rows[i] : 0;
        }
    }

    private void multiplyTransposed(double[] vector, double[] product) {
        if (problem.hasJacobian()) {
            Arrays.fill(product, 0);
            SparseProducts.addTransposed(1, problem.jacobianPattern(), jacobian, vector, product);
        } else {
            evaluator.jacobianTransposedProduct(x, vector, product);
        }
    }
}
