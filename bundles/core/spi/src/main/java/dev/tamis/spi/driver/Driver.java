package dev.tamis.spi.driver;

import dev.tamis.spi.Outcome;
import org.osgi.annotation.versioning.ConsumerType;

/** Solves the problem of its context's {@link dev.tamis.spi.Run}, once. */
@ConsumerType
public interface Driver {
    Outcome solve();
}
