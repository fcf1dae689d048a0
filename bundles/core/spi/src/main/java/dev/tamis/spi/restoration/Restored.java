package dev.tamis.spi.restoration;

/** Where a restoration phase ended, and why. */
public record Restored(Kind kind, double[] x) {
    /** Why a restoration phase ended. */
    public enum Kind {
        /** The caller's test accepts the point. */
        GOOD_ENOUGH,
        /** No nearby point has a smaller violation. The violation may be zero. */
        LEAST_VIOLATION,
        /** It made no more progress. */
        FAILED,
        /** The run was told to end. */
        INTERRUPTED
    }
}
