package dev.tamis.subproblem.qp;

import dev.tamis.spi.Context;

/** Counts the work of one attempt, in iterations of the active-set method, and says when it must end. */
final class Effort {
    /** A factorisation costs about as much as this many iterations. */
    private static final int FACTORISATION = 3;

    private final Context context;
    private long left;

    Effort(Context context) {
        this.context = context;
    }

    void allow(long iterations) {
        left = iterations;
    }

    long left() {
        return left;
    }

    /** Pays for one iteration, if it may still be made. */
    boolean continues() {
        return --left >= 0 && !context.isStopRequested();
    }

    void countPivot() {
        context.count("qp_pivots");
    }

    void countFactorisation() {
        left -= FACTORISATION;
        context.count("qp_factorisations");
    }
}
