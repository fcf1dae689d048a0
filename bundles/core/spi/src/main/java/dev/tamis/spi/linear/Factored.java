package dev.tamis.spi.linear;

/** How a factorisation ended. Only after an {@link Inertia} are there factors to solve with. */
public sealed interface Factored {
    /** The numbers of positive, negative and numerically zero eigenvalues. */
    record Inertia(int positive, int negative, int zero) implements Factored {}

    /** Why the work was given up. */
    enum Abandoned implements Factored {
        TOO_MANY_NEGATIVE,
        NOT_FINITE,
        STOPPED
    }
}
