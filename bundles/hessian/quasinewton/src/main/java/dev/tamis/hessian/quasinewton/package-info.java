/** Dense and limited-memory BFGS Hessians. */
@NullMarked
package dev.tamis.hessian.quasinewton;

import org.jspecify.annotations.NullMarked;
