/**
 * Models with exact sparse derivatives. People write a {@link dev.tamis.model.Model}; readers of files fill a
 * {@link dev.tamis.model.ModelBuilder}.
 */
@Export
@Version("0.1.0")
@NullMarked
package dev.tamis.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
