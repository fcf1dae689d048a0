/** The filter of Silva and Monteiro, with its temporary pair. */
@NullMarked
package dev.tamis.filter.temporarypair;

import org.jspecify.annotations.NullMarked;
