/** Reads the Standard Input Format of CUTEst. */
@NullMarked
package dev.tamis.reader.sif;

import org.jspecify.annotations.NullMarked;
