/** Inexact restoration with a filter line search. */
@NullMarked
package dev.tamis.driver.ir;

import org.jspecify.annotations.NullMarked;
