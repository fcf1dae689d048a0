package dev.tamis.restoration.filtrane;

import dev.tamis.spi.Context;
import dev.tamis.spi.restoration.Restoration;
import dev.tamis.spi.restoration.RestorationFactory;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** The component {@code filtrane}. */
@Component(property = "name=filtrane")
public final class FiltraneRestorationFactory implements RestorationFactory {
    @Override
    public String description() {
        return "Minimises the squared violation within the bounds, by the driver filtrane (Gould and Toint, 2003).";
    }

    /** The caller decides what is feasible enough, so the driver's own test is set out of its way. */
    @Override
    public Map<String, String> nestedKeys() {
        return Map.of(
                "driver", "filtrane",
                "filter", "multidimensional",
                "trust-region", "gltr",
                "driver.bounds", "keep",
                "driver.feasibility_tol", "1e-12");
    }

    @Override
    public Restoration create(Context context) {
        return new FiltraneRestoration(context.run());
    }
}
