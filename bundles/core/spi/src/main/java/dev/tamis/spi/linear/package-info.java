/** The role {@code linear}: symmetric indefinite systems of equations. */
@Export
@Version("0.1.0")
@NullMarked
package dev.tamis.spi.linear;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
