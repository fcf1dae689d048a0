package dev.tamis.spi.driver;

import dev.tamis.spi.PartFactory;
import dev.tamis.spi.Role;
import org.osgi.annotation.versioning.ConsumerType;

/** A component of the role {@code driver}. */
@ConsumerType
public interface DriverFactory extends PartFactory<Driver> {
    Role<Driver> ROLE = new Role<>("driver", DriverFactory.class);
}
