package dev.tamis.subproblem.qp;

import dev.tamis.numerics.Vectors;

/**
 * What changes of the working set have added to the inverse of the factored matrix: U S⁻¹ Uᵀ. The Schur complement S
 * is block diagonal, because each column of U is solved for with the updates before it.
 */
final class InverseUpdates {
    private final Programme programme;
    private final double[][] columns;
    private final double[] diagonal;
    private final double[] coupling;
    private final double[] products;
    private int count;

    InverseUpdates(Programme programme, int capacity) {
        this.programme = programme;
        columns = new double[capacity][0];
        diagonal = new double[capacity];
        coupling = new double[capacity];
        products = new double[capacity];
    }

    void clear() {
        count = 0;
    }

    boolean isEmpty() {
        return count == 0;
    }

    boolean isFull() {
        return count + 2 > columns.length;
    }

    /** Adds a column, with its entries of S⁻¹ on the diagonal and towards the column before it. */
    void append(Direction direction, double own, double withPrevious) {
        if (columns[count].length == 0) {
            columns[count] = new double[programme.size];
        }
        double[] column = columns[count];
        System.arraycopy(direction.rates, 0, column, 0, programme.variables);
        for (int i = programme.variables; i < column.length; i++) {
            column[i] = -direction.duals[i];
        }
        diagonal[count] = own;
        coupling[count++] = withPrevious;
    }

    /** Adds the updates' share of the solution. */
    void apply(double[] rightSide, double[] solution) {
        for (int k = 0; k < count; k++) {
            products[k] = dot(columns[k], rightSide);
        }
        for (int k = 0; k < count; k++) {
            double weight = diagonal[k] * products[k]
                    + (k > 0 ? coupling[k] * products[k - 1] : 0)
                    + (k + 1 < count ? coupling[k + 1] * products[k + 1] : 0);
            Vectors.addScaled(weight, columns[k], solution);
        }
    }

    /** Four partial sums let the additions overlap. */
    private static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < a.length; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return first + second + third + fourth;
    }
}
