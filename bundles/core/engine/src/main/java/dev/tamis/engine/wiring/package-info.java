/** Matches a profile's keys with the installed components, and says what is wrong when they do not match. */
@NullMarked
package dev.tamis.engine.wiring;

import org.jspecify.annotations.NullMarked;
