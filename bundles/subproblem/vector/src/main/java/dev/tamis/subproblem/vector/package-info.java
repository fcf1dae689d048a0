/** Optional dense kernels on the Vector API. */
@NullMarked
package dev.tamis.subproblem.vector;

import org.jspecify.annotations.NullMarked;
