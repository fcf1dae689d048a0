package dev.tamis.itests.swap.faulty;

import dev.tamis.api.Problem;
import dev.tamis.spi.Context;
import dev.tamis.spi.Option;
import dev.tamis.spi.PartFactory;
import java.util.List;

/** A component whose parts fail as their option says. */
abstract class Faulty<P> implements PartFactory<P> {
    abstract P create(Fault fault, Problem problem);

    @Override
    public P create(Context context) {
        return create(context.settings().get(Fault.OPTION), context.run().problem());
    }

    @Override
    public String description() {
        return "Fails.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Fault.OPTION);
    }
}
