/** The filter line-search SQP method. */
@NullMarked
package dev.tamis.driver.fils;

import org.jspecify.annotations.NullMarked;
