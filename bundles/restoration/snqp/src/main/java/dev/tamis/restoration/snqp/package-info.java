/** Restoration by a sequence of nonsmooth quadratic programmes. */
@NullMarked
package dev.tamis.restoration.snqp;

import org.jspecify.annotations.NullMarked;
