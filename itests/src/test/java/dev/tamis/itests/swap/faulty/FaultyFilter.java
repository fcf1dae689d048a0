package dev.tamis.itests.swap.faulty;

import dev.tamis.api.Problem;
import dev.tamis.spi.filter.Filter;
import dev.tamis.spi.filter.FilterFactory;
import dev.tamis.spi.filter.Measures;
import dev.tamis.spi.filter.Prediction;
import dev.tamis.spi.filter.Verdict;
import org.osgi.service.component.annotations.Component;

@Component(property = "name=faulty")
public final class FaultyFilter extends Faulty<Filter> implements FilterFactory {
    @Override
    Filter create(Fault fault, Problem problem) {
        return new Filter() {
            @Override
            public void start(Measures initial) {}

            @Override
            public Verdict judge(Measures current, Measures trial, Prediction prediction) {
                return Verdict.NO_PROGRESS;
            }

            @Override
            public void add(Measures point) {}

            @Override
            public boolean admits(Measures point) {
                return false;
            }

            @Override
            public double leastStep(Measures current, Prediction prediction) {
                return fault.strike();
            }

            @Override
            public void clear() {}
        };
    }
}
