package dev.tamis.engine.presolve;

/** What floating point may leave of a sum that should be zero. */
public final class Rounding {
    /** A few roundings of each term, and of the variables in it. */
    private static final double SHARE = 8 * Math.ulp(1.0);

    private Rounding() {}

    /** The rounding of a sum whose terms have this total size. */
    public static double of(double terms) {
        return Double.isFinite(terms) ? SHARE * Math.abs(terms) : 0;
    }
}
