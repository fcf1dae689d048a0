package dev.tamis.subproblem.ldl;

import java.util.function.DoubleUnaryOperator;

/** The inverse of D, by position. A 1×1 block is its own mate, and a zero pivot has the inverse zero. */
final class BlockDiagonal {
    private final double[] diagonal;
    private final double[] coupling;
    private final int[] mates;

    BlockDiagonal(int rows) {
        diagonal = new double[rows];
        coupling = new double[rows];
        mates = new int[rows];
    }

    void set(int row, double inverse, int mate, double inverseCoupling) {
        diagonal[row] = inverse;
        mates[row] = mate;
        coupling[row] = inverseCoupling;
    }

    void solve(double[] rightSide, double[] solution) {
        for (int row = 0; row < diagonal.length; row++) {
            solution[row] = diagonal[row] * rightSide[row] + coupling[row] * rightSide[mates[row]];
        }
    }

    void raiseEigenvalues(DoubleUnaryOperator rule, Modification modification) {
        for (int row = 0; row < diagonal.length; row++) {
            int mate = mates[row];
            if (mate == row) {
                modification.raise(rise(rule, diagonal[row]), row, 1, row, 0);
            } else if (mate > row) {
                // A Jacobi rotation diagonalises the inverse block, and so the block.
                double theta = (diagonal[mate] - diagonal[row]) / (2 * coupling[row]);
                double tangent = Math.copySign(1, theta) / (Math.abs(theta) + Math.hypot(theta, 1));
                double cosine = 1 / Math.hypot(tangent, 1);
                double sine = tangent * cosine;
                modification.raise(rise(rule, diagonal[row] - tangent * coupling[row]), row, cosine, mate, -sine);
                modification.raise(rise(rule, diagonal[mate] + tangent * coupling[row]), row, sine, mate, cosine);
            }
        }
    }

    private static double rise(DoubleUnaryOperator rule, double inverse) {
        double eigenvalue = inverse == 0 ? 0 : 1 / inverse;
        return rule.applyAsDouble(eigenvalue) - eigenvalue;
    }
}
