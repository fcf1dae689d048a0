package dev.tamis.spi.hessian;

import dev.tamis.api.Sparsity;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The Hessian of the Lagrangian or a model of it, as a sparse matrix S with an optional term of low rank:
 * S + Σₖ (uₖuₖᵀ − vₖvₖᵀ). Callers only read the arrays, which hold until the next update.
 */
@ConsumerType
public interface Hessian {

    /** The lower triangle of S. It never changes. */
    Sparsity pattern();

    /** Moves to a new iterate, whose arrays are not kept. Returns false when the Hessian is undefined there. */
    boolean update(Linearisation point);

    /** The entries of S. */
    double[] values();

    /** The vectors uₖ, which may be zero. Their number never changes. */
    default double[][] added() {
        return new double[0][];
    }

    /** The vectors vₖ, which may be zero. Their number never changes. */
    default double[][] subtracted() {
        return new double[0][];
    }

    /** Forgets what earlier iterates taught, and tells whether there was anything to forget. */
    default boolean reset() {
        return false;
    }

    /**
     * Makes the values positive definite until the next update, for a driver that could not use them as they were.
     *
     * @return whether they changed
     */
    default boolean convexify() {
        return false;
    }
}
