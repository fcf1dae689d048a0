package dev.tamis.subproblem.ldl;

import java.util.Arrays;

/**
 * Rows grouped into fronts. The fronts are in postorder: each subtree is a range that ends with its root.
 *
 * @param order the row at each position of the elimination
 * @param firstPivots the first position of each front, and lastly the number of rows
 * @param parents the parent of each front, or {@link Ints#NONE}
 * @param cost the estimated cost of one factorisation
 * @param separatorCost the part of it in fronts with long borders, which another ordering might shrink
 */
record FrontPlan(int[] order, int[] firstPivots, int[] parents, double cost, double separatorCost) {
    static FrontPlan single(int rows) {
        int[] order = new int[rows];
        Arrays.setAll(order, row -> row);
        return new FrontPlan(order, new int[] {0, rows}, Ints.none(1), Costs.front(rows, 0), 0);
    }
}
