package dev.tamis.spi.restoration;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Where a driver is stuck, and its test of a point that would let it go on. */
@ConsumerType
public interface RestorationRequest {
    /** The current point, within the bounds of the variables. */
    double[] x();

    /** The driver's barrier parameter; zero when it has none. */
    double barrier();

    /** Whether the driver can go on from this point, which must be within the bounds of the variables. */
    boolean isGoodEnough(double[] x);

    /** Present when the driver provides {@link PrimalDualPath#CAPABILITY}. */
    default Optional<PrimalDualPath> path() {
        return Optional.empty();
    }
}
