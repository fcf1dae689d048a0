/** Runs a component in a test, with no framework. */
@NullMarked
package dev.tamis.testkit;

import org.jspecify.annotations.NullMarked;
