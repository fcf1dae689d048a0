package dev.tamis.engine.presolve;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

/** Finds, by hashing, the linear equalities that are multiples of one another. */
final class ParallelRows {
    /** Coefficients agree when they differ by no more than a few roundings of a product. */
    private static final double SAME_COEFFICIENT = 1e-14;

    /** Keeps the work linear when many rows are nearly, but not quite, parallel. A missed pair does no harm. */
    private static final int MOST_PROBES = 32;

    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final LinearRows rows;

    /** Two rows that are parallel and ask for different values. */
    record Conflict(int first, int second) {}

    /** A row that was dropped for being {@code ratio} times another. */
    record Merge(int dropped, int kept, double ratio) {}

    ParallelRows(LinearRows rows) {
        this.rows = rows;
    }

    /** Marks all but one of each set of parallel rows as dropped, and stops at the first pair that disagrees. */
    Optional<Conflict> drop(int[] candidates, boolean[] dropped, Consumer<Merge> merges) {
        int mask = 4 * Integer.highestOneBit(candidates.length) - 1;
        int[] occupants = new int[mask + 1];
        int[] hashes = new int[mask + 1];
        Arrays.fill(occupants, -1);
        for (int row : candidates) {
            if (first(row) == rows.starts[row + 1]) {
                continue;
            }
            int hash = hash(row);
            for (int probe = 0; probe < MOST_PROBES; probe++) {
                int slot = (hash + probe) & mask;
                int other = occupants[slot];
                if (other < 0) {
                    occupants[slot] = row;
                    hashes[slot] = hash;
                    break;
                }
                if (hashes[slot] == hash && areParallel(row, other)) {
                    // The larger row stays, because the smaller is then satisfied at least as well.
                    int larger = Math.abs(leading(row)) > Math.abs(leading(other)) ? row : other;
                    int smaller = row + other - larger;
                    if (disagree(smaller, larger)) {
                        return Optional.of(new Conflict(other, row));
                    }
                    occupants[slot] = larger;
                    dropped[smaller] = true;
                    merges.accept(new Merge(smaller, larger, leading(smaller) / leading(larger)));
                    break;
                }
            }
        }
        return Optional.empty();
    }

    private int first(int row) {
        return rows.nextNonzero(row, rows.starts[row]);
    }

    private double leading(int row) {
        return rows.coefficient(first(row));
    }

    /** Ratios are rounded to single precision, so that those that differ by rounding nearly always hash alike. */
    private int hash(int row) {
        double leading = leading(row);
        long hash = 0;
        for (int k = rows.starts[row]; k < rows.starts[row + 1]; k++) {
            double coefficient = rows.coefficient(k);
            if (coefficient != 0) {
                long entry = ((long) Float.floatToIntBits((float) (coefficient / leading)) << 32) + rows.columns[k];
                hash = (hash + entry) * GOLDEN_RATIO;
                hash ^= hash >>> 32;
            }
        }
        return (int) ((hash * GOLDEN_RATIO) >>> 32);
    }

    private boolean areParallel(int row, int other) {
        double ratio = leading(row) / leading(other);
        int k = first(row);
        int l = first(other);
        while (k < rows.starts[row + 1] && l < rows.starts[other + 1]) {
            double coefficient = rows.coefficient(k);
            boolean same =
                    Math.abs(coefficient - ratio * rows.coefficient(l)) <= SAME_COEFFICIENT * Math.abs(coefficient);
            if (!same || rows.columns[k] != rows.columns[l]) {
                return false;
            }
            k = rows.nextNonzero(row, k + 1);
            l = rows.nextNonzero(other, l + 1);
        }
        return k == rows.starts[row + 1] && l == rows.starts[other + 1];
    }

    private boolean disagree(int smaller, int larger) {
        double ratio = leading(smaller) / leading(larger);
        double gap = Math.abs(rows.residual(smaller) - ratio * rows.residual(larger));
        return gap > rows.allowance(smaller) + rows.noise(smaller) + Math.abs(ratio) * rows.noise(larger);
    }
}
