package dev.tamis.benchmarks;

import dev.tamis.api.Sparsity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A matrix [H Jᵀ; J −D] of the kind that an interior-point method factors. */
public record KktMatrix(Sparsity lower, double[] values) {
    /** Sums entries given in any order. Every diagonal entry is present. */
    static final class Builder {
        private final List<TreeMap<Integer, Double>> rows = new ArrayList<>();

        /** Adds a row with this diagonal entry, and returns its index. */
        int row(double diagonal) {
            rows.add(new TreeMap<>(Map.of(rows.size(), diagonal)));
            return rows.size() - 1;
        }

        void rows(int count, double diagonal) {
            for (int k = 0; k < count; k++) {
                row(diagonal);
            }
        }

        void add(int row, int column, double value) {
            rows.get(Math.max(row, column)).merge(Math.min(row, column), value, Double::sum);
        }

        KktMatrix build() {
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
            return new KktMatrix(new Sparsity(rows.size(), rows.size(), starts, columns), values);
        }
    }
}
