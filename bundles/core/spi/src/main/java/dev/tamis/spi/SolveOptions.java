package dev.tamis.spi;

/** The options of every solve that parts may read. Their keys have no prefix. */
public final class SolveOptions {
    /** {@code tol}: the {@link Run#kktError} below which a point is optimal. */
    public static final Option<Double> TOLERANCE =
            Option.fraction("tol", 1e-8, "The KKT error below which a point is optimal.");

    /** {@code acceptable_tol}: the same for a solve that has stalled. */
    public static final Option<Double> ACCEPTABLE_TOLERANCE =
            Option.fraction("acceptable_tol", 1e-6, "The KKT error below which a stalled solve is acceptable.");

    /** {@code relaxation}: how far an interior method may move the bounds of inequalities outwards, to have an interior. */
    public static final Option<Double> RELAXATION = Option.real(
            "relaxation",
            1e-8,
            0,
            1,
            "The most by which an interior method relaxes an inequality, relative to its bound.");

    /** {@code warm_start}: whether the start is near a solution, and has its multipliers. */
    public static final Option<Boolean> WARM_START = Option.flag(
            "warm_start", false, "Use the start's multipliers, and move its variables as little as possible.");

    private SolveOptions() {}
}
