package dev.tamis.itests.engine;

import dev.tamis.spi.Context;
import dev.tamis.spi.filter.Filter;
import dev.tamis.spi.filter.FilterFactory;
import dev.tamis.spi.filter.Measures;
import dev.tamis.spi.filter.Prediction;
import dev.tamis.spi.filter.Verdict;

/** A filter that always gives one verdict. */
record FixedFilter(Verdict verdict) implements FilterFactory, Filter {
    @Override
    public String description() {
        return "Always gives one verdict.";
    }

    @Override
    public Filter create(Context context) {
        return this;
    }

    @Override
    public void start(Measures initial) {}

    @Override
    public Verdict judge(Measures current, Measures trial, Prediction prediction) {
        return verdict;
    }

    @Override
    public void add(Measures point) {}

    @Override
    public boolean admits(Measures point) {
        return verdict.isAccepted();
    }

    @Override
    public double leastStep(Measures current, Prediction prediction) {
        return 0;
    }

    @Override
    public void clear() {}
}
