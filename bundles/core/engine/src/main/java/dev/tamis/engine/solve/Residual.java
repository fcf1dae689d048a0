package dev.tamis.engine.solve;

import dev.tamis.api.Problem;

/**
 * The worst breach of the KKT conditions found so far.
 *
 * @param index the variable or constraint concerned
 */
record Residual(double size, Kind kind, int index) {
    static final Residual NONE = new Residual(0, Kind.NONE, -1);

    /** Which condition is breached. */
    enum Kind {
        NONE,
        UNDEFINED_OBJECTIVE,
        VIOLATION,
        BOUND_VIOLATION,
        STATIONARITY,
        CONSTRAINT_DUAL,
        BOUND_DUAL
    }

    /** The worse of this and another breach. What is not a number is worse than any number. */
    Residual orWorse(double other, Kind otherKind, int otherIndex) {
        if (other <= size || size == Double.POSITIVE_INFINITY) {
            return this;
        }
        return new Residual(Double.isNaN(other) ? Double.POSITIVE_INFINITY : other, otherKind, otherIndex);
    }

    String describe(Problem problem) {
        return switch (kind) {
            case NONE -> "no condition";
            case UNDEFINED_OBJECTIVE -> "the value of " + problem.objectiveName();
            case VIOLATION -> "the violation of constraint " + problem.constraintName(index);
            case BOUND_VIOLATION -> "the bounds of variable " + problem.variableName(index);
            case STATIONARITY -> "stationarity in variable " + problem.variableName(index);
            case CONSTRAINT_DUAL -> "the multiplier of constraint " + problem.constraintName(index);
            case BOUND_DUAL -> "the bound multiplier of variable " + problem.variableName(index);
        };
    }
}
