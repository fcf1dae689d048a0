package dev.tamis.spi.trustregion;

import org.osgi.annotation.versioning.ConsumerType;

/** The function gᵀs + ½sᵀHs, and the norm √(sᵀMs) in which steps are measured. */
@ConsumerType
public interface QuadraticModel {
    /** The vector g, which callers only read. */
    double[] gradient();

    /** Writes H·{@code vector}. H is symmetric, and may be indefinite. */
    void multiply(double[] vector, double[] product);

    /** Writes M⁻¹·{@code vector}. M is symmetric and positive definite. */
    void precondition(double[] vector, double[] solution);
}
