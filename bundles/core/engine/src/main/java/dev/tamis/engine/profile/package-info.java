/** Keeps the profiles that bundles carry and users configure, with the components that they can be wired to. */
@NullMarked
package dev.tamis.engine.profile;

import org.jspecify.annotations.NullMarked;
