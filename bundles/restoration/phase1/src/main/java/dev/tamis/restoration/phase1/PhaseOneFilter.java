package dev.tamis.restoration.phase1;

import dev.tamis.numerics.sqp.Iterate;
import dev.tamis.spi.Context;
import dev.tamis.spi.filter.Filter;
import dev.tamis.spi.filter.FilterFactory;
import dev.tamis.spi.filter.Measure;
import dev.tamis.spi.filter.Measures;
import dev.tamis.spi.filter.Prediction;
import dev.tamis.spi.filter.Verdict;

/** Judges the trial points of one restoration phase: §3.3 of Fletcher and Leyffer. */
final class PhaseOneFilter {
    /** A step is taken, whatever the filter says, if the violation falls by this share of the predicted fall. */
    private static final double SUFFICIENT_FALL = 0.1;

    /** The sum of the violations stays below this multiple of the least so far. */
    private static final double UPPER_FACTOR = 2;

    /** The two measures trade places when J changes, so the filter cannot see a cycle. This many steps may gain nothing. */
    private static final int MOST_VAIN_STEPS = 8;

    private final Context context;
    private final Filter filter;
    private final boolean isEnabled;
    private int vainSteps;
    private double least = Double.POSITIVE_INFINITY;

    PhaseOneFilter(Context context) {
        this.context = context;
        filter = context.create(FilterFactory.ROLE);
        isEnabled = context.settings().get(PhaseOneFactory.FILTER);
    }

    /** Tells whether the phase may move to the trial point, and if so takes note that it does. */
    boolean accepts(Split split, Iterate current, Iterate trial, double predictedFall, double largestMultiplier) {
        Measures here = split.measures(current, largestMultiplier);
        Measures there = split.measures(trial, largestMultiplier);
        if (least == Double.POSITIVE_INFINITY) {
            filter.start(here);
        }
        least = Math.min(least, current.violation());
        boolean falls = trial.violation()
                < current.violation() - SUFFICIENT_FALL * Math.min(predictedFall, current.violation());
        double change = -predictedFall + here.get(Measure.VIOLATION);
        Prediction prediction = new Prediction(1, change, change);
        Verdict verdict = isEnabled && vainSteps < MOST_VAIN_STEPS && trial.violation() <= UPPER_FACTOR * least
                ? filter.judge(here, there, prediction)
                : Verdict.NO_PROGRESS;
        if (!(falls || verdict.isAccepted()) || !trial.differentiate()) {
            return false;
        }
        vainSteps = trial.violation() < least ? 0 : vainSteps + 1;
        if (verdict.isAccepted()) {
            filter.accept(here, there, prediction, verdict);
        } else if (verdict == Verdict.DOMINATED) {
            context.count("phase1_unblockings");
            filter.unblock(there);
        }
        return true;
    }
}
