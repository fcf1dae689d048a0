package dev.tamis.subproblem.vector;

import dev.tamis.spi.linear.DenseKernels;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The update of {@link DenseKernels}, in tiles of three vectors by four columns, which fit in sixteen registers. */
final class TiledUpdate {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int TILE_ROWS = 3 * LANES;
    private static final int TILE_COLUMNS = 4;

    /** Where the packed columns of the right factor start in the scratch array. */
    private static final int RIGHT = DenseKernels.MOST_ROWS * DenseKernels.MOST_TERMS;

    private TiledUpdate() {}

    static boolean isSupported() {
        return LANES > 1 && DenseKernels.PADDING % TILE_ROWS == 0;
    }

    static void apply(
            double[][] columns,
            int size,
            int firstRow,
            int endRow,
            double[][] left,
            double[][] right,
            int terms,
            double[] scratch) {
        for (int row = firstRow; row < endRow; row += TILE_ROWS) {
            packLeft(left, row, terms, scratch, (row - firstRow) * terms);
        }
        for (int j = firstRow; j < size; j += TILE_COLUMNS) {
            packRight(right, j, terms, scratch);
            int end = Math.min(endRow, j + TILE_COLUMNS);
            for (int row = firstRow; row < end; row += TILE_ROWS) {
                tile(
                        columns[j],
                        columns[j + 1],
                        columns[j + 2],
                        columns[j + 3],
                        row,
                        scratch,
                        (row - firstRow) * terms,
                        terms);
            }
        }
    }

    private static void packLeft(double[][] left, int row, int terms, double[] packed, int start) {
        for (int k = 0; k < terms; k++) {
            System.arraycopy(left[k], row, packed, start + k * TILE_ROWS, TILE_ROWS);
        }
    }

    private static void packRight(double[][] right, int j, int terms, double[] packed) {
        for (int k = 0; k < terms; k++) {
            double[] term = right[k];
            int at = RIGHT + k * TILE_COLUMNS;
            packed[at] = -term[j];
            packed[at + 1] = -term[j + 1];
            packed[at + 2] = -term[j + 2];
            packed[at + 3] = -term[j + 3];
        }
    }

    private static void tile(
            double[] a, double[] b, double[] c, double[] d, int row, double[] packed, int start, int terms) {
        DoubleVector a0 = DoubleVector.fromArray(SPECIES, a, row);
        DoubleVector a1 = DoubleVector.fromArray(SPECIES, a, row + LANES);
        DoubleVector a2 = DoubleVector.fromArray(SPECIES, a, row + 2 * LANES);
        DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, row);
        DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, row + LANES);
        DoubleVector b2 = DoubleVector.fromArray(SPECIES, b, row + 2 * LANES);
        DoubleVector c0 = DoubleVector.fromArray(SPECIES, c, row);
        DoubleVector c1 = DoubleVector.fromArray(SPECIES, c, row + LANES);
        DoubleVector c2 = DoubleVector.fromArray(SPECIES, c, row + 2 * LANES);
        DoubleVector d0 = DoubleVector.fromArray(SPECIES, d, row);
        DoubleVector d1 = DoubleVector.fromArray(SPECIES, d, row + LANES);
        DoubleVector d2 = DoubleVector.fromArray(SPECIES, d, row + 2 * LANES);
        for (int k = 0; k < terms; k++) {
            int at = start + k * TILE_ROWS;
            DoubleVector l0 = DoubleVector.fromArray(SPECIES, packed, at);
            DoubleVector l1 = DoubleVector.fromArray(SPECIES, packed, at + LANES);
            DoubleVector l2 = DoubleVector.fromArray(SPECIES, packed, at + 2 * LANES);
            DoubleVector w = DoubleVector.broadcast(SPECIES, packed[RIGHT + k * TILE_COLUMNS]);
            a0 = l0.fma(w, a0);
            a1 = l1.fma(w, a1);
            a2 = l2.fma(w, a2);
            w = DoubleVector.broadcast(SPECIES, packed[RIGHT + k * TILE_COLUMNS + 1]);
            b0 = l0.fma(w, b0);
            b1 = l1.fma(w, b1);
            b2 = l2.fma(w, b2);
            w = DoubleVector.broadcast(SPECIES, packed[RIGHT + k * TILE_COLUMNS + 2]);
            c0 = l0.fma(w, c0);
            c1 = l1.fma(w, c1);
            c2 = l2.fma(w, c2);
            w = DoubleVector.broadcast(SPECIES, packed[RIGHT + k * TILE_COLUMNS + 3]);
            d0 = l0.fma(w, d0);
            d1 = l1.fma(w, d1);
            d2 = l2.fma(w, d2);
        }
        a0.intoArray(a, row);
        a1.intoArray(a, row + LANES);
        a2.intoArray(a, row + 2 * LANES);
        b0.intoArray(b, row);
        b1.intoArray(b, row + LANES);
        b2.intoArray(b, row + 2 * LANES);
        c0.intoArray(c, row);
        c1.intoArray(c, row + LANES);
        c2.intoArray(c, row + 2 * LANES);
        d0.intoArray(d, row);
        d1.intoArray(d, row + LANES);
        d2.intoArray(d, row + 2 * LANES);
    }
}
