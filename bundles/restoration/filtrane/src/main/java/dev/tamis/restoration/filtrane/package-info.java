/** FILTRANE as a restoration phase. */
@NullMarked
package dev.tamis.restoration.filtrane;

import org.jspecify.annotations.NullMarked;
