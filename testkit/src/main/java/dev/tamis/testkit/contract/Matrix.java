package dev.tamis.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tamis.api.Sparsity;
import dev.tamis.numerics.SparseProducts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** A symmetric test matrix, with slow and obvious answers about it. */
public record Matrix(Sparsity lower, double[] values) {
    public int rows() {
        return lower.rows();
    }

    public DMatrixRMaj dense() {
        DMatrixRMaj dense = new DMatrixRMaj(rows(), rows());
        for (int row = 0; row < rows(); row++) {
            for (int k = lower.starts()[row]; k < lower.starts()[row + 1]; k++) {
                dense.set(row, lower.indices()[k], values[k]);
                dense.set(lower.indices()[k], row, values[k]);
            }
        }
        return dense;
    }

    public double[] eigenvalues() {
        var decomposition = DecompositionFactory_DDRM.eig(rows(), false, true);
        assertThat(decomposition.decompose(dense())).isTrue();
        return IntStream.range(0, rows())
                .mapToDouble(index -> decomposition.getEigenvalue(index).real)
                .toArray();
    }

    public double[] times(double[] x) {
        double[] product = new double[rows()];
        SparseProducts.addSymmetric(1, lower, values, x, product);
        return product;
    }

    /** SAS, which has the same inertia. */
    public Matrix scaledBy(double[] scale) {
        double[] scaled = values.clone();
        for (int row = 0; row < rows(); row++) {
            for (int k = lower.starts()[row]; k < lower.starts()[row + 1]; k++) {
                scaled[k] *= scale[row] * scale[lower.indices()[k]];
            }
        }
        return new Matrix(lower, scaled);
    }

    public Matrix withDiagonal(int from, int to, double value) {
        double[] changed = values.clone();
        for (int row = from; row < to; row++) {
            changed[lower.starts()[row + 1] - 1] = value;
        }
        return new Matrix(lower, changed);
    }

    /** Sums entries given in any order. */
    public static final class Builder {
        private final List<TreeMap<Integer, Double>> rows = new ArrayList<>();

        public Builder(int order) {
            for (int row = 0; row < order; row++) {
                rows.add(new TreeMap<>(Map.of(row, 0.0)));
            }
        }

        public Builder add(int row, int column, double value) {
            rows.get(Math.max(row, column)).merge(Math.min(row, column), value, Double::sum);
            return this;
        }

        public Matrix build() {
            int[] starts = new int[rows.size() + 1];
            for (int row = 0; row < rows.size(); row++) {
                starts[row + 1] = starts[row] + rows.get(row).size();
            }
            int[] columns = rows.stream()
                    .flatMap(row -> row.keySet().stream())
                    .mapToInt(Integer::intValue)
                    .toArray();
            double[] values = rows.stream()
                    .flatMap(row -> row.values().stream())
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            return new Matrix(new Sparsity(rows.size(), rows.size(), starts, columns), values);
        }
    }
}
