package dev.tamis.subproblem.ldl;

import dev.tamis.spi.Context;
import dev.tamis.spi.Option;
import dev.tamis.spi.linear.LinearSolver;
import dev.tamis.spi.linear.LinearSolverFactory;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The component {@code ldl}. */
@Component(service = LinearSolverFactory.class, property = "name=ldl")
public final class SparseLdl extends LdlComponent {
    @Override
    public String description() {
        return "Sparse multifrontal LDL' with threshold pivoting.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PIVOT_THRESHOLD, ORDERING);
    }

    @Override
    public LinearSolver create(Context context) {
        return lower -> sparse(lower, context);
    }
}
