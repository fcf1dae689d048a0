/** Expression graphs with exact sparse derivatives. A {@link dev.tamis.model.ModelBuilder} is the way in. */
@Export
@Version("0.1.0")
@NullMarked
package dev.tamis.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
