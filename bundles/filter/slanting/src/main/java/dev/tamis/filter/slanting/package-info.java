/** The slanting filter of Chin, Rashid and Nor. */
@NullMarked
package dev.tamis.filter.slanting;

import org.jspecify.annotations.NullMarked;
