/** Turns profiles into solver services, and prepares and checks each solve. */
@NullMarked
package dev.tamis.engine;

import org.jspecify.annotations.NullMarked;
