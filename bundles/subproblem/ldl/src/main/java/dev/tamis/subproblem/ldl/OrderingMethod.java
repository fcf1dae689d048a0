package dev.tamis.subproblem.ldl;

/** The values of the option {@code ordering}. */
enum OrderingMethod {
    AUTO,
    MINIMUM_DEGREE,
    NESTED_DISSECTION
}
