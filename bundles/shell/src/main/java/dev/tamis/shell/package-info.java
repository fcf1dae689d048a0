/** Gogo commands that list, edit and run profiles. */
@NullMarked
package dev.tamis.shell;

import org.jspecify.annotations.NullMarked;
