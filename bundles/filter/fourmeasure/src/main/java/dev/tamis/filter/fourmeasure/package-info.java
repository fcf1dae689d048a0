/** The four-measure line-search filter of Costa and Fernandes. */
@NullMarked
package dev.tamis.filter.fourmeasure;

import org.jspecify.annotations.NullMarked;
