package dev.tamis.driver.interior;

import dev.tamis.numerics.Vectors;

/**
 * The residuals of the KKT conditions at an iterate: (5) of Wächter and Biegler, (18) of Costa and Fernandes. The dual
 * ones are scaled down where the multipliers are large.
 *
 * @param leastProduct the least product of a gap and its multiplier
 */
record KktError(
        double stationarity,
        double dualScale,
        double feasibility,
        double leastProduct,
        double largestProduct,
        double productScale) {
    /** smax: the mean size of multipliers above which the residuals are scaled. */
    private static final double LARGE_MULTIPLIER = 100;

    static KktError at(Iterate point) {
        double least = Double.POSITIVE_INFINITY;
        double largest = Double.NEGATIVE_INFINITY;
        double sideSum = 0;
        for (int side = 0; side < point.gaps.length; side++) {
            double product = point.gaps[side] * point.sideMultipliers[side];
            sideSum += point.sideMultipliers[side];
            if (product < least) {
                least = product;
            }
            if (product > largest) {
                largest = product;
            }
        }
        return new KktError(
                Vectors.normMax(point.dualResiduals()),
                scale(sideSum + Vectors.norm1(point.rowMultipliers), point.gaps.length + point.rowMultipliers.length),
                Vectors.normMax(point.residuals),
                least,
                largest,
                scale(sideSum, point.gaps.length));
    }

    /** The ℓ1 norm of all residuals of the barrier problem, which a short enough Newton step lowers. */
    static double total(Iterate point, double barrier) {
        double sum = Vectors.norm1(point.dualResiduals()) + point.violation();
        for (int side = 0; side < point.gaps.length; side++) {
            sum += Math.abs(point.gaps[side] * point.sideMultipliers[side] - barrier);
        }
        return sum;
    }

    /** Eμ, the error in the barrier problem with this parameter. Zero gives the error in the problem itself. */
    double of(double barrier) {
        double centrality = Math.max(largestProduct - barrier, barrier - leastProduct) / productScale;
        return Math.max(Math.max(stationarity / dualScale, feasibility), centrality);
    }

    /** The error in the problem itself, but for the dual residual. */
    double withoutStationarity() {
        return Math.max(feasibility, largestProduct / productScale);
    }

    private static double scale(double sum, int count) {
        return Math.max(1, sum / Math.max(1, count) / LARGE_MULTIPLIER);
    }
}
