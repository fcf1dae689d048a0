/** Reads the earlier results from which a solve can start. */
@NullMarked
package dev.tamis.cli.start;

import org.jspecify.annotations.NullMarked;
