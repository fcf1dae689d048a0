package dev.tamis.hessian.exact;

import dev.tamis.spi.Context;
import dev.tamis.spi.hessian.Hessian;
import dev.tamis.spi.hessian.HessianFactory;
import org.osgi.service.component.annotations.Component;

/** The component {@code exact}. */
@Component(property = "name=exact")
public final class ExactHessianFactory implements HessianFactory {
    @Override
    public String description() {
        return "The model's own second derivatives.";
    }

    @Override
    public Hessian create(Context context) {
        return new ExactHessian(context.run().problem(), context.run().evaluator());
    }
}
