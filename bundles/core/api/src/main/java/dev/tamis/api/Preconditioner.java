package dev.tamis.api;

import org.osgi.annotation.versioning.ConsumerType;

/** A symmetric positive definite matrix M that resembles JᵀJ, known through solves with it. It serves one thread. */
@ConsumerType
@FunctionalInterface
public interface Preconditioner {
    /** Learns the point at which the next solves are wanted. The array is not kept. */
    default void moveTo(double[] x) {}

    /** Writes M⁻¹·{@code vector}. */
    void solve(double[] vector, double[] solution);
}
