/** The role {@code trust-region}: minimising a quadratic within an ellipsoid, from products alone. */
@Export
@Version("0.1.0")
@NullMarked
package dev.tamis.spi.trustregion;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
