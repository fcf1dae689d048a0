/** Models as expression graphs, for readers of files. Begin with {@link dev.tamis.model.graph.ModelBuilder}. */
@Export
@Version("0.1.1")
@NullMarked
package dev.tamis.model.graph;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
