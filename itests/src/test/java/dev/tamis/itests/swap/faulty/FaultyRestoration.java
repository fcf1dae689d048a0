package dev.tamis.itests.swap.faulty;

import dev.tamis.api.Problem;
import dev.tamis.spi.restoration.Restoration;
import dev.tamis.spi.restoration.RestorationFactory;
import dev.tamis.spi.restoration.Restored;
import org.osgi.service.component.annotations.Component;

@Component(property = "name=faulty")
public final class FaultyRestoration extends Faulty<Restoration> implements RestorationFactory {
    @Override
    Restoration create(Fault fault, Problem problem) {
        return request -> {
            double[] x = request.x().clone();
            x[0] = fault.strike();
            return new Restored(Restored.Kind.GOOD_ENOUGH, x);
        };
    }
}
