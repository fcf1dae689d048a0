package org.example.funnel;

import dev.tamis.spi.Settings;
import dev.tamis.spi.filter.Filter;
import dev.tamis.spi.filter.Measure;
import dev.tamis.spi.filter.Measures;
import dev.tamis.spi.filter.Prediction;
import dev.tamis.spi.filter.Verdict;

/**
 * Keeps the violation within a width. A step that promises a fall in merit must deliver it. Any other step narrows the
 * funnel, so only finitely many of those can stay away from feasibility.
 */
final class Funnel implements Filter {
    /** The first width leaves this much room above the first violation. */
    private static final double HEADROOM = 1.25;

    /** Differences of a few roundings say nothing about progress. */
    private static final double ROUNDING = 10 * Math.ulp(1.0);

    private final double beta;
    private final double shrink;
    private final double armijo;
    private double firstWidth;
    private double width;

    Funnel(Settings settings) {
        beta = settings.get(FunnelFactory.BETA);
        shrink = settings.get(FunnelFactory.SHRINK);
        armijo = settings.get(FunnelFactory.ARMIJO);
        firstWidth = settings.get(FunnelFactory.WIDTH);
    }

    @Override
    public void start(Measures initial) {
        firstWidth = Math.max(firstWidth, HEADROOM * violation(initial));
        width = firstWidth;
    }

    @Override
    public Verdict judge(Measures current, Measures trial, Prediction prediction) {
        if (!admits(trial)) {
            return Verdict.DOMINATED;
        }
        double merit = current.get(Measure.MERIT);
        double predicted = -prediction.length() * prediction.meritChange();
        if (predicted >= violation(current) * violation(current)) {
            double fall = merit - trial.get(Measure.MERIT) + ROUNDING * Math.abs(merit);
            return fall >= armijo * predicted ? Verdict.OBJECTIVE_STEP : Verdict.NO_PROGRESS;
        }
        return violation(trial) <= beta * width ? Verdict.FILTER_STEP : Verdict.NO_PROGRESS;
    }

    @Override
    public void accept(Measures current, Measures trial, Prediction prediction, Verdict verdict) {
        if (verdict == Verdict.FILTER_STEP) {
            width -= shrink * (width - violation(trial));
        }
    }

    /** A feasible point is left alone, because a funnel of no width would forbid every curved step. */
    @Override
    public void add(Measures point) {
        if (violation(point) > 0) {
            width = Math.min(width, beta * violation(point));
        }
    }

    @Override
    public boolean admits(Measures point) {
        return violation(point) <= width;
    }

    /** A shorter step cannot lower the violation by the margin, and is of use only near feasibility. */
    @Override
    public double leastStep(Measures current, Prediction prediction) {
        return Math.min(1 - beta, violation(current) * violation(current)) / 2;
    }

    @Override
    public void unblock(Measures point) {
        width = Math.max(width, violation(point));
    }

    @Override
    public void clear() {
        width = firstWidth;
    }

    /** The width does not depend on the merit. */
    @Override
    public void meritChanged() {}

    private static double violation(Measures point) {
        return point.get(Measure.VIOLATION);
    }
}
