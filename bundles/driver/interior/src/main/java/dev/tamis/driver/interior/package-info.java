/** The primal-dual interior-point method with a filter line search. */
@NullMarked
package dev.tamis.driver.interior;

import org.jspecify.annotations.NullMarked;
