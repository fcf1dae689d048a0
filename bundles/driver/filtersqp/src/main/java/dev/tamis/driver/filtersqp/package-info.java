/** The trust-region filter SQP method. */
@NullMarked
package dev.tamis.driver.filtersqp;

import org.jspecify.annotations.NullMarked;
