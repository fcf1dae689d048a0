package dev.tamis.filter.multidimensional;

import dev.tamis.spi.Context;
import dev.tamis.spi.filter.Filter;
import dev.tamis.spi.filter.FilterFactory;
import dev.tamis.spi.filter.Measure;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** The component {@code none}. */
@Component(property = "name=none")
public final class NoFilterFactory implements FilterFactory {
    @Override
    public String description() {
        return "Keeps no entries, so that a step is judged against the current point alone.";
    }

    @Override
    public Set<String> requires() {
        return Measure.capabilities(Measure.VIOLATION, Measure.MERIT);
    }

    @Override
    public Filter create(Context context) {
        return new NoFilter();
    }
}
