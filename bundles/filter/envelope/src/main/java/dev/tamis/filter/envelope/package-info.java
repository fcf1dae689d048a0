/** The filter of Fletcher and Leyffer. */
@NullMarked
package dev.tamis.filter.envelope;

import org.jspecify.annotations.NullMarked;
