package dev.tamis.spi.linear;

import org.osgi.annotation.versioning.ConsumerType;

/** Receives the terms uuᵀ of a sum, one sparse vector u at a time. */
@ConsumerType
@FunctionalInterface
public interface RankOneTerms {
    /**
     * Takes a term. The arrays hold only during the call.
     *
     * @param vector u, in full
     * @param indices where u may be nonzero: the first {@code count}, with no repeats
     */
    void accept(double[] vector, int[] indices, int count);
}
