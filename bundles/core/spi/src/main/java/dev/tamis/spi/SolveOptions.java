package dev.tamis.spi;

/** The options of every solve that parts may read. Their keys have no prefix. */
public final class SolveOptions {
    public static final Option<Double> TOLERANCE =
            Option.fraction("tol", 1e-8, "The KKT error below which a point is optimal.");

    public static final Option<Double> ACCEPTABLE_TOLERANCE =
            Option.fraction("acceptable_tol", 1e-6, "The KKT error below which a stalled solve is acceptable.");

    public static final Option<Boolean> WARM_START = Option.flag(
            "warm_start", false, "Use the start's multipliers, and move its variables as little as possible.");

    private SolveOptions() {}
}
