package dev.tamis.model.callback;

import dev.tamis.api.Sparsity;

/** Products with sparse derivatives. A factor of zero adds nothing, even where the derivative is undefined. */
final class Products {
    private Products() {}

    /** Writes the product of a matrix with a vector. */
    static void plain(Sparsity pattern, double[] values, double[] vector, double[] product) {
        for (int row = 0; row < pattern.rows(); row++) {
            product[row] = 0;
            for (int k = pattern.starts()[row]; k < pattern.starts()[row + 1]; k++) {
                product[row] += times(vector[pattern.indices()[k]], values[k]);
            }
        }
    }

    /** The same for a symmetric matrix that is given by its lower triangle. */
    static void symmetric(Sparsity pattern, double[] values, double[] vector, double[] product) {
        plain(pattern, values, vector, product);
        for (int row = 0; row < pattern.rows(); row++) {
            for (int k = pattern.starts()[row]; k < pattern.starts()[row + 1]; k++) {
                if (pattern.indices()[k] != row) {
                    product[pattern.indices()[k]] += times(vector[row], values[k]);
                }
            }
        }
    }

    /** Turns the objective's gradient into the Lagrangian's. */
    static void weigh(
            double objectiveWeight, double[] gradient, Sparsity pattern, double[] jacobian, double[] weights) {
        for (int j = 0; j < gradient.length; j++) {
            gradient[j] = times(objectiveWeight, gradient[j]);
        }
        for (int row = 0; row < pattern.rows(); row++) {
            for (int k = pattern.starts()[row]; k < pattern.starts()[row + 1]; k++) {
                gradient[pattern.indices()[k]] += times(weights[row], jacobian[k]);
            }
        }
    }

    static double dot(double[] vector, double[] values) {
        double sum = 0;
        for (int j = 0; j < vector.length; j++) {
            sum += times(vector[j], values[j]);
        }
        return sum;
    }

    private static double times(double factor, double value) {
        return factor == 0 ? 0 : factor * value;
    }
}
