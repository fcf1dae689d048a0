package dev.tamis.driver.filtrane;

import java.util.Optional;

/** A way to minimise a model within the trust region: step 3 of Algorithm 2.1. */
interface Subproblem {
    /** Writes a direction; nothing when a product is undefined. */
    Optional<Found> solve(Region region, boolean isNewton, double tolerance, double[] direction);

    /** Learns that the last solve's work no longer stands. */
    default void forget() {}

    /**
     * What is known of a direction.
     *
     * @param norm its length in the trust region's norm
     * @param shift the multiplier λ of the region's boundary
     * @param isAccurate false when the iterations ran out first
     */
    record Found(double norm, double shift, boolean isAccurate) {}
}
