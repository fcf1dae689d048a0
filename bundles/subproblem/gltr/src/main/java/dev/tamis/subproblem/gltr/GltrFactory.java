package dev.tamis.subproblem.gltr;

import dev.tamis.spi.Context;
import dev.tamis.spi.Option;
import dev.tamis.spi.trustregion.TrustRegionSolver;
import dev.tamis.spi.trustregion.TrustRegionSolverFactory;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The component {@code gltr}. */
@Component(property = "name=gltr")
public final class GltrFactory implements TrustRegionSolverFactory {
    static final Option<Double> MEMORY = Option.real(
            "memory", 64, 0, 1e6, "The MiB kept for Lanczos vectors. Those that do not fit are computed twice.");

    @Override
    public String description() {
        return "The generalised Lanczos trust-region method (Gould, Lucidi, Roma and Toint, 1999).";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(MEMORY);
    }

    @Override
    public TrustRegionSolver create(Context context) {
        return new Gltr(context, (long) (context.settings().get(MEMORY) * (1 << 20)) / Double.BYTES);
    }
}
