/** The two-measure line-search filter of Wächter and Biegler. */
@NullMarked
package dev.tamis.filter.barrier;

import org.jspecify.annotations.NullMarked;
