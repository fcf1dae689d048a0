/** The restoration phase of Fletcher and Leyffer. */
@NullMarked
package dev.tamis.restoration.phase1;

import org.jspecify.annotations.NullMarked;
