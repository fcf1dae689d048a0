package dev.tamis.subproblem.qp;

/** The objective of phase I: a price for each unit of each constraint's violation. */
final class Penalty {
    final double[] prices;

    /** Whether a constraint that holds may be given up at its price. Any other stays satisfied once it is. */
    final boolean[] elastic;

    Penalty(int size) {
        prices = new double[size];
        elastic = new boolean[size];
    }

    /** What it costs to push a satisfied constraint out of its bounds. */
    double priceOfLeaving(int constraint) {
        return elastic[constraint] ? prices[constraint] : Double.POSITIVE_INFINITY;
    }
}
