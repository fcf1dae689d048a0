package dev.tamis.model.callback;

import dev.tamis.api.Bounds;

/**
 * A sparse Jacobian by finite differences, for one thread. A group of columns costs two evaluations where those seem
 * accurate enough. Otherwise it goes down a ladder of fourth-order stencils, each with about a quarter of the last step,
 * and every entry takes the rung that agrees best with those below. So the step suits the function's scale and noise.
 */
final class Differences {
    /** The cube root of the unit of rounding, which balances the two errors of a second-order formula. */
    private static final double QUICK_STEP = 6e-6;

    /** Three values cannot show noise from cancellation within the function, so they vouch for no more than this. */
    private static final double QUICK_ACCURACY = 1e-7;

    // Steps that were powers of two, or of ten, would fall in with the rounding of the function's values.
    private static final double TOP_STEP = 3.7123e-3;
    private static final double RUNG_RATIO = 0.2617;

    /** The last step is about 1e-11, below which a variable near 1 has too few digits left. */
    private static final int RUNGS = 15;

    private final Colouring colouring;
    private final Stencil quick;
    private final Stencil fine;
    private final double[] previous;
    private final double[] previousRounding;
    private final double[] older;
    private final double[] olderGap;
    private final double[] bestRatio;
    private final boolean[] settled;
    private final double[] errors;

    Differences(Stencil.Function function, Colouring colouring, Bounds bounds) {
        this.colouring = colouring;
        quick = new Stencil(function, colouring, bounds, 1, -1);
        // Lopsided, so that the value at x counts, and a peak narrower than the step cannot pass for a plain.
        fine = new Stencil(function, colouring, bounds, 1, -1, 2, -1.5);
        int rows = colouring.pattern().rows();
        previous = new double[rows];
        previousRounding = new double[rows];
        older = new double[rows];
        olderGap = new double[rows];
        bestRatio = new double[rows];
        settled = new boolean[rows];
        errors = new double[colouring.pattern().size()];
    }

    /**
     * Writes the entries in the pattern's order.
     *
     * @param centre the function's values at x
     * @param accuracy the error that is good enough, relative to an entry or to 1 if that is more
     */
    void estimate(double[] x, double[] centre, double accuracy, double[] entries) {
        quick.moveTo(x);
        fine.moveTo(x);
        for (int[] group : colouring.groups()) {
            if (accuracy < QUICK_ACCURACY || !estimateQuickly(group, x, centre, accuracy, entries)) {
                descend(group, x, centre, accuracy, entries);
            }
        }
    }

    /** As {@link #estimate}, by the ladder alone. Returns each entry's likely error, in an array that is reused. */
    double[] estimateWithErrors(double[] x, double[] centre, double accuracy, double[] entries) {
        fine.moveTo(x);
        for (int[] group : colouring.groups()) {
            descend(group, x, centre, accuracy, entries);
        }
        return errors;
    }

    private boolean estimateQuickly(int[] group, double[] x, double[] centre, double accuracy, double[] entries) {
        quick.apply(group, x, centre, QUICK_STEP, 1);
        for (int column : group) {
            for (int place = colouring.first(column); place < colouring.first(column + 1); place++) {
                int row = colouring.row(place);
                double size = Math.max(1, Math.abs(quick.slope(row)));
                // Three values show no third derivative, so it is taken to be as an exponential's would be.
                double bend = quick.bend(row, column, centre);
                if (!(quick.rounding(row) + bend * bend / size <= accuracy * size && Double.isFinite(size))) {
                    return false;
                }
                entries[colouring.entry(place)] = quick.slope(row);
            }
        }
        return true;
    }

    private void descend(int[] group, double[] x, double[] centre, double accuracy, double[] entries) {
        for (int column : group) {
            for (int place = colouring.first(column); place < colouring.first(column + 1); place++) {
                int row = colouring.row(place);
                previous[row] = Double.NaN;
                older[row] = Double.NaN;
                settled[row] = !Double.isFinite(centre[row]);
                entries[colouring.entry(place)] = Double.NaN;
                errors[colouring.entry(place)] = Double.POSITIVE_INFINITY;
            }
        }
        boolean isDone = false;
        for (int rung = 0; rung < RUNGS && !isDone; rung++) {
            fine.apply(group, x, centre, TOP_STEP, Math.pow(RUNG_RATIO, rung));
            isDone = true;
            for (int column : group) {
                for (int place = colouring.first(column); place < colouring.first(column + 1); place++) {
                    int row = colouring.row(place);
                    settled[row] = settled[row] || compareRungs(row, colouring.entry(place), accuracy, entries);
                    isDone &= settled[row];
                }
            }
        }
    }

    /** Takes in the latest rung of an entry, and tells whether no lower one could be better. */
    private boolean compareRungs(int row, int entry, double accuracy, double[] entries) {
        double slope = fine.slope(row);
        double above = previous[row];
        double gap = Math.max(Math.abs(slope - above), previousRounding[row]);
        // Noise grows as the step shrinks, so every lower rung is another sample of the noise in the best one.
        bestRatio[row] *= RUNG_RATIO;
        if (Double.isFinite(slope + entries[entry])) {
            errors[entry] = Math.max(errors[entry], bestRatio[row] * Math.abs(slope - entries[entry]));
        }
        // In noise two rungs often agree by chance, and three seldom do.
        if (offer(entry, older[row], Math.max(olderGap[row], RUNG_RATIO * Math.abs(slope - older[row])), entries)) {
            bestRatio[row] = RUNG_RATIO;
        }
        older[row] = above;
        olderGap[row] = gap;
        previous[row] = slope;
        previousRounding[row] = fine.rounding(row);
        if (!Double.isFinite(gap)) {
            return false;
        }
        // A function of few digits stops changing below some step, and rungs from there on agree on a false zero.
        if (slope == 0 || gap <= accuracy * Math.max(1, Math.abs(slope))) {
            offer(entry, above, gap, entries);
            return true;
        }
        return errors[entry] <= fine.rounding(row);
    }

    private boolean offer(int entry, double slope, double error, double[] entries) {
        boolean isBetter = error < errors[entry];
        if (isBetter) {
            errors[entry] = error;
            entries[entry] = slope;
        }
        return isBetter;
    }
}
