/** The restoration phases of the interior-point methods. */
@NullMarked
package dev.tamis.restoration.interior;

import org.jspecify.annotations.NullMarked;
