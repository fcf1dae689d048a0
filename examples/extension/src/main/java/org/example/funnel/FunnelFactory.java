package org.example.funnel;

import dev.tamis.spi.Context;
import dev.tamis.spi.Option;
import dev.tamis.spi.filter.Filter;
import dev.tamis.spi.filter.FilterFactory;
import dev.tamis.spi.filter.Measure;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** The component {@code funnel}. It is registered as a {@link FilterFactory} because it implements that interface. */
@Component(property = "name=funnel")
public final class FunnelFactory implements FilterFactory {
    static final Option<Double> WIDTH =
            Option.real("width", 100, 1e-8, 1e20, "The least first bound on the violation.");
    static final Option<Double> BETA =
            Option.fraction("beta", 0.99, "The share of the bound below which a step towards feasibility must end.");
    static final Option<Double> SHRINK =
            Option.fraction("shrink", 0.5, "How far such a step moves the bound towards the new violation.");
    static final Option<Double> ARMIJO =
            Option.fraction("armijo", 1e-4, "The share of the predicted fall in merit that other steps must reach.");

    @Override
    public String description() {
        return "One shrinking bound on the violation, in place of a list of entries.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(WIDTH, BETA, SHRINK, ARMIJO);
    }

    @Override
    public Set<String> requires() {
        return Measure.capabilities(Measure.VIOLATION, Measure.MERIT);
    }

    @Override
    public Filter create(Context context) {
        return new Funnel(context.settings());
    }
}
