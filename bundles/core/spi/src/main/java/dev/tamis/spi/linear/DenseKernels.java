package dev.tamis.spi.linear;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * An optional service: a faster form of the dense update in which a large factorisation spends its time. It must give
 * the very bits that {@link #update} describes, because callers switch to it in the middle of a solve.
 */
@ConsumerType
public interface DenseKernels {
    /** Arrays are padded to a multiple of this, so that a kernel needs no code for edges. */
    int PADDING = 48;

    /** The most rows in one call of {@link #update}. */
    int MOST_ROWS = 8 * PADDING;

    /** The most terms in one call of {@link #update}. */
    int MOST_TERMS = 64;

    /** The length of the scratch array. */
    int SCRATCH = (MOST_ROWS + PADDING) * MOST_TERMS;

    /** Whether the kernels now run at full speed. It returns at once; the first call may start warming them up. */
    boolean isWarm();

    /**
     * Updates some rows of an upper triangle. For {@code firstRow <= i < endRow} and {@code i <= j < size}, and for
     * each {@code k} from 0 to {@code terms - 1} in turn, it sets
     * {@code columns[j][i] = Math.fma(left[k][i], -right[k][j], columns[j][i])}.
     *
     * <p>{@code firstRow} is a multiple of {@link #PADDING}, and so is {@code endRow} unless it is {@code size}. The
     * length of every array, {@code columns} included, is at least what it must hold, rounded up to such a multiple.
     * Within the rounded range of rows, a kernel may overwrite the padding with anything. Threads call it at the same
     * time for different rows, each with its own scratch array.
     */
    void update(
            double[][] columns,
            int size,
            int firstRow,
            int endRow,
            double[][] left,
            double[][] right,
            int terms,
            double[] scratch);
}
