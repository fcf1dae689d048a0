package dev.tamis.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tamis.api.Sparsity;
import org.junit.jupiter.api.Test;

class SparseArithmeticTest {
    /** The lower triangle of [2 1 0; 1 0 3; 0 3 4], whose second row has no diagonal entry. */
    private static final Sparsity LOWER = new Sparsity(3, 3, new int[] {0, 1, 2, 4}, new int[] {0, 0, 1, 2});

    private static final double[] VALUES = {2, 1, 3, 4};
    private static final double[] VECTOR = {1, 10, 100};

    @Test
    void multipliesByTheMatrixItsTransposeAndItsSymmetricCompletion() {
        double[][] products = {{1, 1, 1}, {1, 1, 1}, {1, 1, 1}};
        SparseProducts.add(2, LOWER, VALUES, VECTOR, products[0]);
        SparseProducts.addTransposed(2, LOWER, VALUES, VECTOR, products[1]);
        SparseProducts.addSymmetric(2, LOWER, VALUES, VECTOR, products[2]);
        assertThat(products).isDeepEqualTo(new double[][] {{5, 3, 861}, {25, 601, 801}, {25, 603, 861}});
    }

    @Test
    void addsMissingDiagonalEntriesAsZeros() {
        Sparsity full = Triangles.withDiagonal(LOWER);
        double[] values = Vectors.filled(full.size(), Double.NaN);
        Triangles.spread(LOWER, VALUES, full.starts(), values);
        assertThat(full.indices()).containsExactly(0, 0, 1, 1, 2);
        assertThat(values).containsExactly(2, 1, 0, 3, 4);
    }

    @Test
    void aLargerEntryDoesNotHideANaN() {
        assertThat(Vectors.normMax(new double[] {1, Double.NaN, 5})).isNaN();
        assertThat(Vectors.normMax(new double[] {1, -7, 5})).isEqualTo(7);
    }
}
