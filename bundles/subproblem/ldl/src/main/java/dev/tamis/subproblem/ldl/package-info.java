/** Sparse and dense symmetric indefinite factorisations. */
@NullMarked
package dev.tamis.subproblem.ldl;

import org.jspecify.annotations.NullMarked;
