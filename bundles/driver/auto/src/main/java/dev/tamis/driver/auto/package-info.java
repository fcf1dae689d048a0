/** The driver that chooses among the installed methods. */
@NullMarked
package dev.tamis.driver.auto;

import org.jspecify.annotations.NullMarked;
