/** The reader of AMPL .nl files, text and binary. */
@NullMarked
package dev.tamis.reader.nl;

import org.jspecify.annotations.NullMarked;
