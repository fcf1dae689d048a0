/** The filter trust-region method for feasibility problems. */
@NullMarked
package dev.tamis.driver.filtrane;

import org.jspecify.annotations.NullMarked;
