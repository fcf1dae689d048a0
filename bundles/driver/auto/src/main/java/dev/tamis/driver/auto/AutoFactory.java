package dev.tamis.driver.auto;

import dev.tamis.spi.Context;
import dev.tamis.spi.Option;
import dev.tamis.spi.driver.Driver;
import dev.tamis.spi.driver.DriverFactory;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The component {@code auto}. */
@Component(property = "name=auto")
public final class AutoFactory implements DriverFactory {
    static final Option<Integer> PATIENCE = Option.integer(
            "patience",
            100,
            1,
            Integer.MAX_VALUE,
            "The number of iterations without clear progress after which another method takes over.");

    @Override
    public String description() {
        return "Chooses among the installed profiles by the model's structure, and turns to another when one fails.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PATIENCE);
    }

    @Override
    public boolean acceptsProducts() {
        return true;
    }

    @Override
    public Driver create(Context context) {
        return new AutoDriver(context);
    }
}
