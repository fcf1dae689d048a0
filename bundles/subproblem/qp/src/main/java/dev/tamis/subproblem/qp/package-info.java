/** Solvers of linear and indefinite quadratic programmes. */
@NullMarked
package dev.tamis.subproblem.qp;

import org.jspecify.annotations.NullMarked;
