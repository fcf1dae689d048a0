package dev.tamis.itests.engine.extension;

import dev.tamis.spi.Context;
import dev.tamis.spi.Outcome;
import dev.tamis.spi.Progress;
import dev.tamis.spi.Role;
import dev.tamis.spi.driver.Driver;
import dev.tamis.spi.driver.DriverFactory;
import dev.tamis.spi.filter.Filter;
import dev.tamis.spi.filter.FilterFactory;
import dev.tamis.spi.filter.Measure;
import dev.tamis.spi.filter.Prediction;
import dev.tamis.spi.filter.Verdict;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** Asks its filter about one step, counts the verdict and stops. */
@Component(property = "name=asking")
public final class AskingDriver implements DriverFactory {
    @Override
    public String description() {
        return "Asks its filter about one step.";
    }

    @Override
    public Set<Role<?>> uses() {
        return Set.of(FilterFactory.ROLE);
    }

    @Override
    public Set<String> provides() {
        return Measure.capabilities(Measure.values());
    }

    @Override
    public Driver create(Context context) {
        return () -> {
            context.executor().execute(() -> {});
            context.run().report(new Progress(context.run().problem().start(), 0, 0, 0, 0, null));
            Filter filter = context.create(FilterFactory.ROLE);
            filter.start(measure -> 1);
            Verdict verdict = filter.judge(measure -> 1, measure -> 0, new Prediction(1, -1, -1));
            context.count(verdict.name());
            return Outcome.interrupted(context.run().problem().start());
        };
    }
}
