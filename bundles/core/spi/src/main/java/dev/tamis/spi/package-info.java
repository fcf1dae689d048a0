/** What every component has in common. Each role has a package below this one. */
@Export
@Version("0.1.1")
@NullMarked
package dev.tamis.spi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
