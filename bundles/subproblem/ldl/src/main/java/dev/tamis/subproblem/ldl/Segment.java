package dev.tamis.subproblem.ldl;

/** A range of fronts that one thread factors in order, with what it has found so far. */
final class Segment {
    final int firstFront;
    final int endFront;
    final BlockStack stack;
    final LowerFactor lower;
    final double predictedCost;
    final double largeFrontCost;

    /** What delays have added to the predicted cost. */
    double excessCost;

    int negative;
    int zero;

    /** How many of the negative pivots the other threads have been told of. */
    int announced;

    /** Whether a pivot was called zero beside so much growth that a tighter threshold might show otherwise. */
    boolean doubtful;

    boolean notFinite;
    boolean overBudget;

    Segment(AssemblyTree tree, int firstFront, int endFront, BlockStack stack) {
        this.firstFront = firstFront;
        this.endFront = endFront;
        this.stack = stack;
        int sparseColumns = 0;
        long sparse = 0;
        long dense = 0;
        double predicted = 0;
        double large = 0;
        for (int front = firstFront; front < endFront; front++) {
            predicted += tree.cost(front);
            if (tree.pivots(front) + tree.border(front) <= SmallFront.LIMIT) {
                sparseColumns += tree.pivots(front);
                sparse += tree.entries(front);
            } else {
                dense += tree.entries(front);
                large += tree.cost(front);
            }
        }
        predictedCost = predicted;
        largeFrontCost = large;
        lower = new LowerFactor(sparseColumns, sparse, dense);
    }

    void reset() {
        stack.top = 0;
        lower.clear();
        excessCost = 0;
        negative = 0;
        zero = 0;
        announced = 0;
        doubtful = false;
        notFinite = false;
        overBudget = false;
    }
}
