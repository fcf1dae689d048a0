package dev.tamis.subproblem.ldl;

import dev.tamis.spi.linear.RankOneTerms;
import org.jspecify.annotations.Nullable;

/** Spells out L(D̃ − D)Lᵀ, where D̃ has the eigenvectors of D and larger eigenvalues, as terms of rank one. */
final class Modification {
    /** The entries of a column of L below its diagonal. */
    record Column(int[] rows, int firstRow, double[] values, int firstValue, int length) {}

    private final @Nullable Column[] columns;
    private final int[] order;
    private final double[] scale;
    private final RankOneTerms terms;
    private final double[] vector;
    private final int[] indices;
    private final boolean[] isListed;
    private int count;

    /** Works on the factors of SAS, whose rows are in this order, to give the terms for A. */
    Modification(Segment[] segments, int[] order, double[] scale, RankOneTerms terms) {
        this.order = order;
        this.scale = scale;
        this.terms = terms;
        columns = new Column[order.length];
        vector = new double[order.length];
        indices = new int[order.length];
        isListed = new boolean[order.length];
        for (Segment segment : segments) {
            segment.lower.listColumns(columns);
        }
    }

    /** Gives the term that raises an eigenvalue of D by {@code rise}. Its eigenvector has two entries at most. */
    void raise(double rise, int pivot, double pivotWeight, int mate, double mateWeight) {
        if (!(rise > 0)) {
            return;
        }
        addColumn(pivot, Math.sqrt(rise) * pivotWeight);
        addColumn(mate, Math.sqrt(rise) * mateWeight);
        terms.accept(vector, indices, count);
        for (; count > 0; count--) {
            vector[indices[count - 1]] = 0;
            isListed[indices[count - 1]] = false;
        }
    }

    private void addColumn(int pivot, double weight) {
        if (weight == 0) {
            return;
        }
        add(order[pivot], weight);
        Column column = columns[pivot];
        for (int k = 0; column != null && k < column.length(); k++) {
            add(order[column.rows()[column.firstRow() + k]], weight * column.values()[column.firstValue() + k]);
        }
    }

    private void add(int row, double value) {
        if (!isListed[row]) {
            isListed[row] = true;
            indices[count++] = row;
        }
        vector[row] += value / scale[row];
    }
}
