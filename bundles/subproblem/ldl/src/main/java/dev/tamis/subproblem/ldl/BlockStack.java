package dev.tamis.subproblem.ldl;

import java.util.Arrays;

/**
 * The blocks that fronts leave to their parents. A block of order m holds its packed triangle, then the m magnitudes of
 * its diagonal, then the positions of its delayed rows.
 */
final class BlockStack {
    double[] values = new double[64];
    int top;

    /** Makes room for a block and returns where it starts. */
    int push(int order, int delayed) {
        int start = top;
        long end = start + (long) order * (order + 3) / 2 + delayed;
        if (end > values.length) {
            values = Arrays.copyOf(values, Ints.grown(end + end / 4));
        }
        top = (int) end;
        return start;
    }
}
