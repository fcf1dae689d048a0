package dev.tamis.restoration.snqp;

import dev.tamis.spi.Context;
import dev.tamis.spi.Option;
import dev.tamis.spi.Role;
import dev.tamis.spi.hessian.HessianFactory;
import dev.tamis.spi.qp.QpSolverFactory;
import dev.tamis.spi.restoration.Restoration;
import dev.tamis.spi.restoration.RestorationFactory;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** The component {@code snqp}. */
@Component(property = "name=snqp")
public final class SnqpFactory implements RestorationFactory {
    static final Option<Double> RADIUS =
            Option.real("radius", 5, 1e-10, 1e20, "The first trust-region radius, for a driver that has none (ρini).");
    static final Option<Double> LEAST_RADIUS =
            Option.real("least_radius", 1e-4, 0, 1e20, "The least radius with which an iteration begins (ρmin).");
    static final Option<Double> ZETA =
            Option.fraction("zeta", 1e-4, "The share of the predicted fall in violation that a step must reach (ζ).");
    static final Option<Boolean> CONVEX =
            Option.flag("convex", false, "Ask for a positive definite Hessian at every step, as the paper does.");

    @Override
    public String description() {
        return "Trust-region steps on a nonsmooth quadratic model of the violation (Chin, Rashid and Nor, 2006).";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(RADIUS, LEAST_RADIUS, ZETA, CONVEX);
    }

    @Override
    public Set<Role<?>> uses() {
        return Set.of(HessianFactory.ROLE, QpSolverFactory.ROLE);
    }

    @Override
    public Restoration create(Context context) {
        return new Snqp(context);
    }
}
