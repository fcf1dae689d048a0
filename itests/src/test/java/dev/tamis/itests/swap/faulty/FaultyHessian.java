package dev.tamis.itests.swap.faulty;

import dev.tamis.api.Problem;
import dev.tamis.api.Sparsity;
import dev.tamis.spi.hessian.Hessian;
import dev.tamis.spi.hessian.HessianFactory;
import dev.tamis.spi.hessian.Linearisation;
import org.osgi.service.component.annotations.Component;

/** It outranks the built-in component of its name. */
@Component(property = {"name=lbfgs", "service.ranking:Integer=1"})
public final class FaultyHessian extends Faulty<Hessian> implements HessianFactory {
    @Override
    Hessian create(Fault fault, Problem problem) {
        return new Hessian() {
            private final double[] values = new double[pattern().size()];

            @Override
            public Sparsity pattern() {
                return problem.hessianPattern();
            }

            @Override
            public boolean update(Linearisation point) {
                values[0] = fault.strike();
                return true;
            }

            @Override
            public double[] values() {
                return values;
            }
        };
    }
}
