package dev.tamis.spi.filter;

import org.osgi.annotation.versioning.ConsumerType;

/** The measures of one point, computed on demand. They hold only during the call that receives them. */
@ConsumerType
@FunctionalInterface
public interface Measures {
    double get(Measure measure);
}
