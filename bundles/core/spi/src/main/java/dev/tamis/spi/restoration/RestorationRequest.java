package dev.tamis.spi.restoration;

import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;

/** Where a driver is stuck, and its test of a point that would let it go on. */
@ConsumerType
public interface RestorationRequest {
    /** The current point, within the bounds of the variables. */
    double[] x();

    /** The driver's barrier parameter; zero when it has none. */
    double barrier();

    /** The driver's trust-region radius, in the ℓ∞ norm; nothing when it has none. */
    default OptionalDouble radius() {
        return OptionalDouble.empty();
    }

    /** Learns the radius within which the phase now trusts the linearised constraints. */
    default void radiusChanged(double radius) {}

    /** Whether the driver can go on from this point, which must be within the bounds of the variables. */
    boolean isGoodEnough(double[] x);

    /** Present when the driver provides {@link PrimalDualPath#CAPABILITY}. */
    default Optional<PrimalDualPath> path() {
        return Optional.empty();
    }
}
