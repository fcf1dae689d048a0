package dev.tamis.engine.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Finds the linear equalities that earlier ones imply, by sparse Gaussian elimination. It gives up when its budget is
 * spent, and leaves rows that contradict the others to the driver, which finds their least violation.
 */
final class DependentRows {
    /** A row has vanished when elimination leaves this little of the largest term that went into it. */
    private static final double VANISHED = 1e-12;

    /** A row with less left than this is too inexact to eliminate others with. */
    private static final double SAFE_PIVOT = 1e-6;

    /** Operations allowed: enough for a few dozen dense rows. The drivers cope with any dependence that is left. */
    private static final long BASE_BUDGET = 50_000;

    /** With more equalities than variables some are sure to depend on others, which is worth this many times the work. */
    private static final long SURPLUS_BASE_FACTOR = 100;

    private static final long SURPLUS_BUDGET_PER_ENTRY = 10;

    private final LinearRows rows;
    private final List<Pivot> pivots = new ArrayList<>();
    private final int[] pivotOfColumn;
    private final PriorityQueue<Integer> pending = new PriorityQueue<>();
    private final double[] work;
    private final boolean[] isTouched;
    private final int[] touched;
    private int touchedCount;
    private long budget;

    /** A reduced row, divided by its largest entry, which lies in {@code column} and is left out. */
    private record Pivot(int column, int[] columns, double[] values, double residual, double noise) {}

    DependentRows(LinearRows rows, boolean hasSurplus) {
        this.rows = rows;
        work = new double[rows.variables()];
        isTouched = new boolean[work.length];
        touched = new int[work.length];
        pivotOfColumn = new int[work.length];
        Arrays.fill(pivotOfColumn, -1);
        budget = hasSurplus
                ? SURPLUS_BASE_FACTOR * BASE_BUDGET + SURPLUS_BUDGET_PER_ENTRY * rows.columns.length
                : BASE_BUDGET;
    }

    void drop(int[] equalities, boolean[] dropped) {
        int[] candidates = withoutIndependent(equalities);
        for (int i = 0; i < candidates.length && budget > 0; i++) {
            dropped[candidates[i]] = isImplied(candidates[i]);
            while (touchedCount > 0) {
                int column = touched[--touchedCount];
                work[column] = 0;
                isTouched[column] = false;
            }
        }
    }

    /** A row with a variable that no other row has depends on none, and setting it aside may show the same of others. */
    private int[] withoutIndependent(int[] equalities) {
        int[] counts = new int[work.length];
        // The exclusive or of a column's rows, which is the row itself once only one is left.
        int[] owners = new int[work.length];
        for (int row : equalities) {
            for (int k = rows.starts[row]; k < rows.starts[row + 1]; k++) {
                if (rows.coefficient(k) != 0) {
                    counts[rows.columns[k]]++;
                    owners[rows.columns[k]] ^= row;
                }
            }
        }
        int[] lone = new int[work.length];
        int waiting = 0;
        for (int column = 0; column < counts.length; column++) {
            if (counts[column] == 1) {
                lone[waiting++] = column;
            }
        }
        boolean[] isIndependent = new boolean[rows.starts.length];
        while (waiting > 0) {
            int column = lone[--waiting];
            int row = owners[column];
            if (counts[column] == 1) {
                isIndependent[row] = true;
                for (int k = rows.starts[row]; k < rows.starts[row + 1]; k++) {
                    if (rows.coefficient(k) != 0) {
                        owners[rows.columns[k]] ^= row;
                        if (--counts[rows.columns[k]] == 1) {
                            lone[waiting++] = rows.columns[k];
                        }
                    }
                }
            }
        }
        return Arrays.stream(equalities).filter(row -> !isIndependent[row]).toArray();
    }

    private boolean isImplied(int row) {
        double size = 0;
        for (int k = rows.starts[row]; k < rows.starts[row + 1]; k++) {
            add(rows.columns[k], rows.coefficient(k));
            size = Math.max(size, Math.abs(rows.coefficient(k)));
        }
        double residual = rows.residual(row);
        double noise = rows.noise(row);
        // A pivot row has no entry under an earlier pivot, so taking them in order visits each once.
        while (!pending.isEmpty()) {
            Pivot pivot = pivots.get(pending.remove());
            double factor = work[pivot.column()];
            work[pivot.column()] = 0;
            if (factor != 0) {
                for (int k = 0; k < pivot.columns().length; k++) {
                    add(pivot.columns()[k], -factor * pivot.values()[k]);
                }
                residual -= factor * pivot.residual();
                noise = Math.max(noise, Math.abs(factor) * pivot.noise());
                size = Math.max(size, Math.abs(factor));
                budget -= pivot.columns().length;
            }
        }
        budget -= touchedCount;
        int column = largestColumn();
        double left = column < 0 ? 0 : Math.abs(work[column]);
        if (left > SAFE_PIVOT * size) {
            keepAsPivot(column, residual, noise);
        }
        return isNegligible(row, size) && Math.abs(residual) <= rows.allowance(row) + noise;
    }

    /** A small coefficient of the row's own that nothing cancelled is data, not rounding. */
    private boolean isNegligible(int row, double size) {
        for (int k = rows.starts[row]; k < rows.starts[row + 1]; k++) {
            if (Math.abs(work[rows.columns[k]]) > SAFE_PIVOT * Math.abs(rows.coefficient(k))
                    && rows.coefficient(k) != 0) {
                return false;
            }
        }
        for (int t = 0; t < touchedCount; t++) {
            if (!(Math.abs(work[touched[t]]) <= VANISHED * size)) {
                return false;
            }
        }
        return true;
    }

    private void add(int column, double value) {
        if (!isTouched[column]) {
            isTouched[column] = true;
            touched[touchedCount++] = column;
            if (pivotOfColumn[column] >= 0) {
                pending.add(pivotOfColumn[column]);
            }
        }
        work[column] += value;
    }

    private int largestColumn() {
        int largest = -1;
        for (int t = 0; t < touchedCount; t++) {
            if (largest < 0 || Math.abs(work[touched[t]]) >= Math.abs(work[largest])) {
                largest = touched[t];
            }
        }
        return largest;
    }

    private void keepAsPivot(int column, double residual, double noise) {
        double pivot = work[column];
        int[] columns = new int[touchedCount];
        double[] values = new double[touchedCount];
        int count = 0;
        for (int t = 0; t < touchedCount; t++) {
            if (touched[t] != column && work[touched[t]] != 0) {
                columns[count] = touched[t];
                values[count++] = work[touched[t]] / pivot;
            }
        }
        pivotOfColumn[column] = pivots.size();
        pivots.add(new Pivot(
                column,
                Arrays.copyOf(columns, count),
                Arrays.copyOf(values, count),
                residual / pivot,
                noise / Math.abs(pivot)));
    }
}
