package dev.tamis.spi.qp;

import dev.tamis.api.Sparsity;
import java.util.BitSet;
import org.osgi.annotation.versioning.ConsumerType;

/** Prepares sequences of quadratic programmes. */
@ConsumerType
public interface QpSolver {
    /**
     * A sequence of programmes with these patterns.
     *
     * @param hessian the lower triangle of H, which may lack diagonal entries, and is empty for linear programmes
     * @param jacobian A
     * @param hardRows the rows that phase I must keep satisfied whenever they can all be, with the variables' bounds
     */
    QpSequence prepare(Sparsity hessian, Sparsity jacobian, BitSet hardRows);
}
