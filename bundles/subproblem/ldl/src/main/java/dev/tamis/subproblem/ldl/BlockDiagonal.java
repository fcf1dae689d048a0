package dev.tamis.subproblem.ldl;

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
}
