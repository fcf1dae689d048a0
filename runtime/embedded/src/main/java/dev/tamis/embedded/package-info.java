/** Felix and every built-in bundle behind one Java call. */
@NullMarked
package dev.tamis.embedded;

import org.jspecify.annotations.NullMarked;
