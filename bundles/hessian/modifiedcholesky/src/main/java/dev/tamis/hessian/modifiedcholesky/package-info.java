/** The exact Hessian, made convex on request by the method of Cheng and Higham. */
@NullMarked
package dev.tamis.hessian.modifiedcholesky;

import org.jspecify.annotations.NullMarked;
