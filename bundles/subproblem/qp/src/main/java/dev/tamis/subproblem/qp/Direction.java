package dev.tamis.subproblem.qp;

/** A solution of the working set's equations: a move p, and multipliers λ with f + Gp = Σ λᵢaᵢ. */
final class Direction {
    /** p, then Ap. */
    final double[] rates;

    final double[] duals;

    /** Gp. */
    final double[] curved;

    Direction(Programme programme) {
        rates = new double[programme.size];
        duals = new double[programme.size];
        curved = new double[programme.variables];
    }
}
