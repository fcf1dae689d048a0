/** What users call: problems, solvers and results. No type here comes from OSGi or EJML. */
@Export
@Version("0.1.1")
@NullMarked
package dev.tamis.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
