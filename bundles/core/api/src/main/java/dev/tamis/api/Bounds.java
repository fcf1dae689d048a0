package dev.tamis.api;

/** Lower and upper limits, infinite where there is none. The arrays are shared, so nobody writes to them. */
public record Bounds(double[] lower, double[] upper) {
    public Bounds {
        if (lower.length != upper.length) {
            throw new IllegalArgumentException(lower.length + " lower bounds but " + upper.length + " upper bounds");
        }
    }

    public int size() {
        return lower.length;
    }

    public boolean isEquality(int index) {
        return lower[index] == upper[index];
    }

    /** The nearest value that the bounds at {@code index} allow. */
    public double clamp(int index, double value) {
        return Math.min(Math.max(value, lower[index]), upper[index]);
    }

    /** How far the value lies outside: positive above the upper bound, negative below the lower, else zero. */
    public double excess(int index, double value) {
        return value - clamp(index, value);
    }
}
