/** Turns the user's problem into the one that a driver sees, and a driver's point back. */
@NullMarked
package dev.tamis.engine.presolve;

import org.jspecify.annotations.NullMarked;
