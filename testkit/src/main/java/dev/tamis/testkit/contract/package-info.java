/** What the components of each role promise, as JUnit tests. Extend a role's contract, and return your component. */
@NullMarked
package dev.tamis.testkit.contract;

import org.jspecify.annotations.NullMarked;
