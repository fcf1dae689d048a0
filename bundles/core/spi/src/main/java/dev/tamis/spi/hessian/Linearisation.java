package dev.tamis.spi.hessian;

/**
 * A point with its first derivatives.
 *
 * @param weights the factor of each constraint in the Lagrangian f + Σ weights[i]·cᵢ: the negated duals
 */
public record Linearisation(double[] x, double[] weights, double[] gradient, double[] jacobian) {}
