package dev.tamis.spi.trustregion;

import org.osgi.annotation.versioning.ConsumerType;

/** Minimises one model after another within a radius. It owns its workspace, and serves one thread. */
@ConsumerType
public interface TrustRegionSolver {
    /** Writes an approximate minimiser to {@code step}. */
    TrustRegionStep solve(QuadraticModel model, StepRequest request, double[] step);

    /** Solves the last model again, typically for a smaller radius, reusing the work. The model must be unchanged. */
    TrustRegionStep reenter(StepRequest request, double[] step);
}
