package dev.tamis.filter.slanting;

import dev.tamis.api.FilterState;
import dev.tamis.spi.Settings;
import dev.tamis.spi.filter.Filter;
import dev.tamis.spi.filter.Measure;
import dev.tamis.spi.filter.Measures;
import dev.tamis.spi.filter.Prediction;
import dev.tamis.spi.filter.SlantedFrontier;
import dev.tamis.spi.filter.Verdict;
import java.util.Optional;

/** The filter of Chin, Rashid and Nor (2006), §2. */
final class SlantingFilter implements Filter {
    private final Settings settings;
    private final SlantedFrontier entries;

    SlantingFilter(Settings settings) {
        this.settings = settings;
        entries = new SlantedFrontier(
                1 - settings.get(SlantingFilterFactory.ETA), settings.get(SlantingFilterFactory.GAMMA));
    }

    @Override
    public void start(Measures initial) {
        entries.limit(settings.get(SlantingFilterFactory.UPPER_BOUND) * Math.max(1, initial.get(Measure.VIOLATION)));
    }

    @Override
    public Verdict judge(Measures current, Measures trial, Prediction prediction) {
        double violation = current.get(Measure.VIOLATION);
        double predicted = -prediction.length() * prediction.meritChange();
        boolean isObjectiveStep =
                predicted > settings.get(SlantingFilterFactory.SWITCHING) * violation * Math.min(1, violation);
        double fall = current.get(Measure.MERIT) - trial.get(Measure.MERIT);
        if (!entries.passes(current, trial)
                || (isObjectiveStep && fall < settings.get(SlantingFilterFactory.SIGMA) * predicted)) {
            return Verdict.NO_PROGRESS;
        }
        if (!entries.admits(trial)) {
            return Verdict.DOMINATED;
        }
        return isObjectiveStep ? Verdict.OBJECTIVE_STEP : Verdict.FILTER_STEP;
    }

    /** Every infeasible iterate becomes an entry, whatever the type of the step from it. */
    @Override
    public void accept(Measures current, Measures trial, Prediction prediction, Verdict verdict) {
        add(current);
    }

    @Override
    public void add(Measures point) {
        entries.add(point);
    }

    @Override
    public boolean admits(Measures point) {
        return entries.admits(point);
    }

    @Override
    public double leastStep(Measures current, Prediction prediction) {
        double violation = current.get(Measure.VIOLATION);
        return Math.min(settings.get(SlantingFilterFactory.LEAST_STEP), violation * violation / 2);
    }

    @Override
    public void unblock(Measures point) {
        entries.unblock(point);
    }

    @Override
    public void clear() {
        entries.clear();
    }

    @Override
    public Optional<FilterState> describe(Measures current) {
        return Optional.of(entries.describe(current));
    }
}
