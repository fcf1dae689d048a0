/** The generalised Lanczos trust-region method. */
@NullMarked
package dev.tamis.subproblem.gltr;

import org.jspecify.annotations.NullMarked;
