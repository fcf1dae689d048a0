/** One solve: its limits, what its parts see of it, and the final check. */
@NullMarked
package dev.tamis.engine.solve;

import org.jspecify.annotations.NullMarked;
