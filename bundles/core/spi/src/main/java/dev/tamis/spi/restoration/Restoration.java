package dev.tamis.spi.restoration;

import org.osgi.annotation.versioning.ConsumerType;

/** Looks for a less infeasible point of its context's problem. */
@ConsumerType
public interface Restoration {
    Restored restore(RestorationRequest request);
}
