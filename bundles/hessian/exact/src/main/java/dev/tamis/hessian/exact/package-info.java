/** The exact Hessian of the Lagrangian. */
@NullMarked
package dev.tamis.hessian.exact;

import org.jspecify.annotations.NullMarked;
