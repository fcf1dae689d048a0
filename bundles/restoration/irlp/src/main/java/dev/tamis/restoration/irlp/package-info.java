/** The feasibility phase of Silva and Monteiro, by linear programmes. */
@NullMarked
package dev.tamis.restoration.irlp;

import org.jspecify.annotations.NullMarked;
