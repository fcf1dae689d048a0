/** Reads models in the AMPL language. */
@NullMarked
package dev.tamis.reader.mod;

import org.jspecify.annotations.NullMarked;
