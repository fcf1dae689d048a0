package dev.tamis.driver.filtersqp;

import dev.tamis.numerics.sqp.Sqp;
import dev.tamis.spi.Context;
import dev.tamis.spi.Option;
import dev.tamis.spi.Role;
import dev.tamis.spi.driver.Driver;
import dev.tamis.spi.driver.DriverFactory;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** The component {@code filtersqp}. */
@Component(property = "name=filtersqp")
public final class FilterSqpFactory implements DriverFactory {
    static final Option<Double> RADIUS = Option.real("radius", 10, 1e-10, 1e20, "The first trust-region radius (ρ).");
    static final Option<TrustRegion.Magnitudes> MAGNITUDES = Option.choice(
            "magnitudes",
            TrustRegion.Magnitudes.MODEL,
            "The variables' orders of magnitude, which scale the trust region: the model's own, or those of the start or the current point.");
    static final Option<Double> FAST_GROWTH = Option.real(
            "fast_growth", 4, 2, 1e3, "The factor by which the radius grows after a step that went as predicted.");
    static final Option<Boolean> CORRECTIONS =
            Option.flag("corrections", true, "Try second-order corrections of a rejected step.");
    static final Option<Boolean> UNBLOCKING = Option.flag(
            "unblocking",
            true,
            "Remove the filter entries that forbid the point or the step after a restoration phase.");

    @Override
    public String description() {
        return "Trust-region sequential quadratic programming with a filter (Fletcher and Leyffer, 2002).";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(RADIUS, MAGNITUDES, FAST_GROWTH, CORRECTIONS, UNBLOCKING);
    }

    @Override
    public Set<Role<?>> uses() {
        return Sqp.ROLES;
    }

    @Override
    public Set<String> provides() {
        return Sqp.CAPABILITIES;
    }

    @Override
    public Driver create(Context context) {
        return new FilterSqp(context);
    }
}
