package dev.tamis.engine.solve;

import dev.tamis.numerics.Vectors;

/** What a result says of its point. */
record Figures(double objective, double[] constraintValues, double violation, double kktError) {
    /** For a point at which the model was not, or could not be, evaluated. */
    static Figures unknown(int constraints, double violation) {
        return new Figures(Double.NaN, Vectors.filled(constraints, Double.NaN), violation, Double.POSITIVE_INFINITY);
    }
}
