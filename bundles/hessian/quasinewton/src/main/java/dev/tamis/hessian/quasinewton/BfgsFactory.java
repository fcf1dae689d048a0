package dev.tamis.hessian.quasinewton;

import dev.tamis.spi.Context;
import dev.tamis.spi.Option;
import dev.tamis.spi.hessian.Hessian;
import dev.tamis.spi.hessian.HessianFactory;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The component {@code bfgs}. */
@Component(property = "name=bfgs")
public final class BfgsFactory implements HessianFactory {
    /** The first matrix, B₀. */
    enum Initial {
        IDENTITY,
        OBJECTIVE
    }

    static final Option<Initial> INITIAL = Option.choice(
            "initial",
            Initial.IDENTITY,
            "The first matrix: the identity, or the objective's Hessian made positive definite.");

    @Override
    public String description() {
        return "A dense damped BFGS matrix, for up to a few thousand nonlinear variables.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(INITIAL);
    }

    @Override
    public boolean needsSecondDerivatives() {
        return false;
    }

    @Override
    public Hessian create(Context context) {
        return new Bfgs(context.run(), context.settings().get(INITIAL));
    }
}
