package dev.tamis.engine.presolve;

import dev.tamis.api.Sparsity;
import java.util.Arrays;

/** Some rows and columns of a sparse matrix: their pattern, and where their entries lie among the whole matrix's. */
record Submatrix(Sparsity pattern, Selection entries) {
    static Submatrix of(Sparsity whole, Selection rows, Selection columns) {
        if (rows.isAll() && columns.isAll()) {
            return new Submatrix(whole, Selection.all(whole.size()));
        }
        int[] newColumn = columns.indices();
        int[] wholeStarts = whole.starts();
        int[] wholeIndices = whole.indices();
        int[] starts = new int[rows.size() + 1];
        int[] indices = new int[whole.size()];
        int[] entries = new int[whole.size()];
        int count = 0;
        for (int i = 0; i < rows.size(); i++) {
            int row = rows.position(i);
            for (int k = wholeStarts[row]; k < wholeStarts[row + 1]; k++) {
                int column = newColumn[wholeIndices[k]];
                if (column >= 0) {
                    indices[count] = column;
                    entries[count++] = k;
                }
            }
            starts[i + 1] = count;
        }
        return new Submatrix(
                new Sparsity(rows.size(), columns.size(), starts, Arrays.copyOf(indices, count)),
                Selection.of(whole.size(), Arrays.copyOf(entries, count)));
    }
}
