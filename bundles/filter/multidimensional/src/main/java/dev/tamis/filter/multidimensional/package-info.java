/** The multidimensional filter of Gould and Toint, and the filter that holds nothing. */
@NullMarked
package dev.tamis.filter.multidimensional;

import org.jspecify.annotations.NullMarked;
