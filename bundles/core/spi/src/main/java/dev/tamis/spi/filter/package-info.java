/** The role {@code filter}: a set of measure vectors with a rule of acceptance. */
@Export
@Version("0.1.0")
@NullMarked
package dev.tamis.spi.filter;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
