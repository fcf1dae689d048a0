package dev.tamis.driver.filtrane;

/**
 * What the models say of a step.
 *
 * @param norm its length in the trust region's norm
 * @param length the fraction of the subproblem's solution that it is
 * @param isNewton whether it comes from Newton's model
 * @param newtonFall the fall in merit that Newton's model predicts; NaN when that is unknown
 * @param shift the multiplier of the trust region's boundary
 */
record Step(double norm, double length, boolean isNewton, double gaussNewtonFall, double newtonFall, double shift) {
    /** Changes in the merit of this relative size are rounding. */
    static final double ROUNDING = 100 * Math.ulp(1.0);

    double predictedFall() {
        return isNewton ? newtonFall : gaussNewtonFall;
    }

    double ratio(Iterate current, Iterate trial) {
        return ratio(current, trial, Math.max(0, predictedFall()));
    }

    /** The ratio ρ of (2.11), which tends to one as both falls are lost in rounding. */
    static double ratio(Iterate current, Iterate trial, double predictedFall) {
        double noise = ROUNDING * current.merit();
        return (current.merit() - trial.merit() + noise) / (predictedFall + noise);
    }
}
