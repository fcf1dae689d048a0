/** Finds the culprits of a solve that failed, on the problem as the user stated it. */
@NullMarked
package dev.tamis.engine.diagnosis;

import org.jspecify.annotations.NullMarked;
