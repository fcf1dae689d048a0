/** JMH benchmarks of the factorisation. */
@NullMarked
package dev.tamis.benchmarks;

import org.jspecify.annotations.NullMarked;
