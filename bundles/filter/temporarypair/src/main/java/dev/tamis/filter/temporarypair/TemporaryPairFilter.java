package dev.tamis.filter.temporarypair;

import dev.tamis.api.FilterState;
import dev.tamis.spi.Settings;
import dev.tamis.spi.filter.Filter;
import dev.tamis.spi.filter.Measure;
import dev.tamis.spi.filter.Measures;
import dev.tamis.spi.filter.Prediction;
import dev.tamis.spi.filter.SlantedFrontier;
import dev.tamis.spi.filter.Verdict;
import java.util.Optional;

/** The filter of Silva and Monteiro (2007), §3. The current point is the temporary pair. */
final class TemporaryPairFilter implements Filter {
    private final SlantedFrontier entries;
    private final double beta;
    private final double omega;
    private final double upperBound;

    TemporaryPairFilter(Settings settings) {
        beta = settings.get(TemporaryPairFilterFactory.BETA);
        omega = settings.get(TemporaryPairFilterFactory.OMEGA);
        upperBound = settings.get(TemporaryPairFilterFactory.UPPER_BOUND);
        entries = new SlantedFrontier(beta, settings.get(TemporaryPairFilterFactory.GAMMA));
    }

    @Override
    public void start(Measures initial) {
        entries.limit(upperBound * Math.max(1, initial.get(Measure.VIOLATION)));
    }

    @Override
    public Verdict judge(Measures current, Measures trial, Prediction prediction) {
        if (!entries.passes(current, trial)) {
            return Verdict.NO_PROGRESS;
        }
        if (!entries.admits(trial)) { // (2)
            return Verdict.DOMINATED;
        }
        double violation = current.get(Measure.VIOLATION);
        double enough = Math.min(violation * violation, omega);
        return trial.get(Measure.MERIT) >= current.get(Measure.MERIT) - enough // (5)
                ? Verdict.FILTER_STEP
                : Verdict.OBJECTIVE_STEP;
    }

    @Override
    public void add(Measures point) {
        entries.add(point);
    }

    @Override
    public boolean admits(Measures point) {
        return entries.admits(point);
    }

    /** A shorter step cannot pass the temporary pair by its violation, and is of use only near feasibility. */
    @Override
    public double leastStep(Measures current, Prediction prediction) {
        double violation = current.get(Measure.VIOLATION);
        return Math.min(1 - beta, violation * violation) / 2;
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
