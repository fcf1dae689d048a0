/** The role {@code driver}: the outer loop of a method. */
@Export
@Version("0.1.1")
@NullMarked
package dev.tamis.spi.driver;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
