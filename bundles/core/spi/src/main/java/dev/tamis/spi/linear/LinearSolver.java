package dev.tamis.spi.linear;

import dev.tamis.api.Sparsity;
import org.osgi.annotation.versioning.ConsumerType;

/** Prepares factorisations. */
@ConsumerType
public interface LinearSolver {
    /**
     * A factorisation for the symmetric matrices with this lower triangle, in which every row ends with its diagonal
     * entry. The ordering may wait for the first values, to learn which diagonal entries are zero.
     */
    Factorisation analyse(Sparsity lower);
}
