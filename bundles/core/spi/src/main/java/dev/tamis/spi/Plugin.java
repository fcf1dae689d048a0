package dev.tamis.spi;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A stateless Declarative Services component, registered under its role's interface with a {@code name} property.
 */
@ConsumerType
public interface Plugin {
    /** The service property by which a profile chooses a component. */
    String NAME = "name";

    /** One sentence for listings. */
    String description();

    /** Its options. A profile sets each as {@code ROLE.NAME}. */
    default List<Option<?>> options() {
        return List.of();
    }
}
