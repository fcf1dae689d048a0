/** The role {@code restoration}: what a driver turns to when it cannot take a step. */
@Export
@Version("0.1.0")
@NullMarked
package dev.tamis.spi.restoration;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
