/** Tests what a driver claims beyond the KKT conditions, and finds a better point where there is one nearby. */
@NullMarked
package dev.tamis.engine.review;

import org.jspecify.annotations.NullMarked;
