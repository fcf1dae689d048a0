package dev.tamis.subproblem.ldl;

import dev.tamis.spi.linear.DenseKernels;
import java.util.Arrays;
import java.util.function.Predicate;

/**
 * A front with one array a column. Pivots gather in a panel, whose update reaches a column when it is tested as a pivot
 * and reaches all the others in one matrix product.
 */
final class LargeFront extends Front {
    /** Wider panels read the front less often, but leave more of the work outside the matrix product. */
    private static final int NARROW_PANEL = 24;

    private static final int MIDDLE_PANEL = 32;
    private static final int MIDDLE_FROM = 200;
    private static final int WIDE_FROM = 1000;

    private final TrailingUpdate update;
    private final Predicate<Segment> goesOn;
    private double[][] columns = {};

    /** The panel's columns of L and of LD, with one to spare for the second column of a pivot under test. */
    private final double[][] multipliers = new double[DenseKernels.MOST_TERMS + 1][0];

    private final double[][] products = new double[DenseKernels.MOST_TERMS + 1][0];
    private int pending;

    LargeFront(BlockDiagonal diagonal, TrailingUpdate update, Predicate<Segment> goesOn) {
        super(diagonal);
        this.update = update;
        this.goesOn = goesOn;
    }

    @Override
    void clear(int order) {
        if (order > columns.length) {
            grow(padded(order));
        }
        size = order;
        for (int j = 0; j < order; j++) {
            Arrays.fill(columns[j], 0);
        }
        pending = 0;
        pointAtNextColumns();
    }

    private void grow(int capacity) {
        int old = columns.length;
        columns = Arrays.copyOf(columns, capacity);
        for (int j = old; j < capacity; j++) {
            columns[j] = new double[padded(j + 1)];
        }
        if (capacity > rows.length) {
            int length = Math.max(capacity, 2 * rows.length);
            rows = new int[length];
            magnitudes = new double[length];
            for (int k = 0; k <= width(length); k++) {
                multipliers[k] = new double[length];
                products[k] = new double[length];
            }
        }
    }

    private static int padded(int length) {
        return (length + DenseKernels.PADDING - 1) / DenseKernels.PADDING * DenseKernels.PADDING;
    }

    private static int width(int order) {
        return order >= WIDE_FROM ? DenseKernels.MOST_TERMS : order >= MIDDLE_FROM ? MIDDLE_PANEL : NARROW_PANEL;
    }

    private void pointAtNextColumns() {
        first = products[pending];
        second = products[pending + 1];
        firstMultipliers = multipliers[pending];
        secondMultipliers = multipliers[pending + 1];
    }

    @Override
    void setEntries(double[] values, int[] sources, int[] places, int from, int to) {
        for (int k = from; k < to; k++) {
            int place = places[k];
            columns[place >>> AssemblyTree.PLACE_BITS][place & AssemblyTree.PLACE_MASK] = values[sources[k]];
        }
    }

    @Override
    double diagonalEntry(int index) {
        return columns[index][index];
    }

    @Override
    void addBlock(double[] block, int start, int order, int[] map, int mapStart) {
        int source = start;
        for (int j = 0; j < order; j++) {
            double[] column = columns[map[mapStart + j]];
            for (int i = 0; i <= j; i++) {
                column[map[mapStart + i]] += block[source + i];
            }
            source += j + 1;
        }
    }

    @Override
    void copyBlock(double[] block, int start) {
        for (int j = 0; j < size; j++) {
            System.arraycopy(columns[j], 0, block, start + packed(j), j + 1);
        }
    }

    @Override
    boolean factor(int border, double threshold, Segment segment) {
        if (!eliminate(border, threshold, segment)) {
            return false;
        }
        if (pending > 0) {
            flush(segment);
        }
        return true;
    }

    @Override
    boolean continues(Segment segment) {
        return pending > 0 || goesOn.test(segment);
    }

    @Override
    boolean eliminateEasily(int border, double threshold, Segment segment) {
        return false;
    }

    @Override
    void load(int column, double[] target) {
        System.arraycopy(columns[column], 0, target, 0, column + 1);
        for (int j = column + 1; j < size; j++) {
            target[j] = columns[j][column];
        }
        PlainKernels.updateColumn(target, 0, size, multipliers, products, pending, column);
    }

    @Override
    void swapEntries(int low, int high) {
        double[] lowColumn = columns[low];
        double[] highColumn = columns[high];
        for (int i = 0; i < low; i++) {
            exchange(lowColumn, i, highColumn, i);
        }
        exchange(lowColumn, low, highColumn, high);
        for (int j = low + 1; j < high; j++) {
            exchange(columns[j], low, highColumn, j);
        }
        for (int j = high + 1; j < size; j++) {
            exchange(columns[j], low, high);
        }
        for (int k = 0; k < pending; k++) {
            exchange(multipliers[k], low, high);
            exchange(products[k], low, high);
        }
    }

    private static void exchange(double[] one, int i, double[] other, int j) {
        double held = one[i];
        one[i] = other[j];
        other[j] = held;
    }

    @Override
    void accept(int count, Segment segment) {
        pending += count;
        // The kernels must have room for a 2×2 pivot to follow.
        if (pending >= Math.min(width(size + pending), DenseKernels.MOST_TERMS - 1)) {
            flush(segment);
        }
        pointAtNextColumns();
    }

    private void flush(Segment segment) {
        segment.lower.addPanel(rows, size + pending, multipliers, pending);
        update.apply(columns, size, multipliers, products, pending);
        pending = 0;
    }
}
