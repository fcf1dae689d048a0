/** Expression graphs with exact sparse derivatives. */
@NullMarked
package dev.tamis.model;

import org.jspecify.annotations.NullMarked;
