/** What the commands write: the log, the summary, and .sol, JSON and CSV files. */
@NullMarked
package dev.tamis.cli.output;

import org.jspecify.annotations.NullMarked;
