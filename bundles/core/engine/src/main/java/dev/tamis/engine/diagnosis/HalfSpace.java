package dev.tamis.engine.diagnosis;

import dev.tamis.api.Diagnosis;

/** One bound, linearised and scaled: a step d satisfies it when normalᵀd ≥ depth. The normal is no longer than 1. */
final class HalfSpace {
    /** A bound that is nearer than this, in scaled variables, is one that the point rests on. */
    private static final double RESTING = 1e-4;

    final Diagnosis.Subject subject;
    final int index;
    final Diagnosis.Side side;

    private final int[] columns;
    private final double[] normal;
    private final double depth;
    private final double unit;
    private final boolean isLinear;

    /** @param unit what the bound's own gradient and violation were divided by */
    HalfSpace(
            Diagnosis.Subject subject,
            int index,
            Diagnosis.Side side,
            int[] columns,
            double[] normal,
            double depth,
            double unit,
            boolean isLinear) {
        this.subject = subject;
        this.index = index;
        this.side = side;
        this.columns = columns;
        this.normal = normal;
        this.depth = depth;
        this.unit = unit;
        this.isLinear = isLinear;
    }

    /** Positive when the bound is violated. */
    double depth() {
        return depth;
    }

    double unit() {
        return unit;
    }

    boolean isLinear() {
        return isLinear;
    }

    /** Whether the point violates the bound or rests on it. */
    boolean isTight() {
        return depth >= -RESTING;
    }

    int entries() {
        return columns.length;
    }

    double dot(double[] vector) {
        double sum = 0;
        for (int k = 0; k < columns.length; k++) {
            sum += normal[k] * vector[columns[k]];
        }
        return sum;
    }

    void addTo(double factor, double[] vector) {
        for (int k = 0; k < columns.length; k++) {
            vector[columns[k]] += factor * normal[k];
        }
    }

    void clear(double[] vector) {
        for (int column : columns) {
            vector[column] = 0;
        }
    }
}
