/** The command line: its commands, and the AMPL solver protocol. */
@NullMarked
package dev.tamis.cli;

import org.jspecify.annotations.NullMarked;
