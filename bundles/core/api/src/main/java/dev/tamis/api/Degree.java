package dev.tamis.api;

/** What is known of a function's form. {@link #NONLINEAR} is always a safe answer. */
public enum Degree {
    CONSTANT,
    LINEAR,
    QUADRATIC,
    NONLINEAR;

    public boolean isAtMost(Degree other) {
        return compareTo(other) <= 0;
    }
}
