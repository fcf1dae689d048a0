package dev.tamis.engine.diagnosis;

import java.util.ArrayList;
import java.util.List;

/** The Cholesky factor of the inner products of vectors that come and go one at a time. */
final class GramFactor {
    /** A vector depends on the others when less than this share of its squared length lies outside their span. */
    private static final double DEPENDENT = 1e-14;

    private final List<double[]> rows = new ArrayList<>();

    /** Adds a vector, given its products with the others and last with itself, unless it depends on them. */
    boolean append(double[] products) {
        int last = rows.size();
        double[] row = products.clone();
        forward(row);
        double rest = products[last];
        for (int k = 0; k < last; k++) {
            rest -= row[k] * row[k];
        }
        if (!(rest > DEPENDENT * products[last])) {
            return false;
        }
        row[last] = Math.sqrt(rest);
        rows.add(row);
        return true;
    }

    /** Each later row then has one entry above the diagonal, which a rotation of two columns clears. */
    void remove(int position) {
        rows.remove(position);
        for (int i = position; i < rows.size(); i++) {
            double length = Math.hypot(rows.get(i)[i], rows.get(i)[i + 1]);
            double cosine = rows.get(i)[i] / length;
            double sine = rows.get(i)[i + 1] / length;
            for (double[] row : rows.subList(i, rows.size())) {
                double left = row[i];
                row[i] = cosine * left + sine * row[i + 1];
                row[i + 1] = cosine * row[i + 1] - sine * left;
            }
        }
    }

    /** Overwrites a vector with its product with the inverse of the matrix of inner products. */
    void solve(double[] vector) {
        forward(vector);
        for (int i = rows.size() - 1; i >= 0; i--) {
            double[] row = rows.get(i);
            vector[i] /= row[i];
            for (int k = 0; k < i; k++) {
                vector[k] -= row[k] * vector[i];
            }
        }
    }

    private void forward(double[] vector) {
        for (int i = 0; i < rows.size(); i++) {
            double[] row = rows.get(i);
            double rest = vector[i];
            for (int k = 0; k < i; k++) {
                rest -= row[k] * vector[k];
            }
            vector[i] = rest / row[i];
        }
    }
}
