package dev.tamis.subproblem.ldl;

import dev.tamis.spi.Context;
import dev.tamis.spi.Option;
import dev.tamis.spi.linear.LinearSolver;
import dev.tamis.spi.linear.LinearSolverFactory;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The component {@code dense}. */
@Component(service = LinearSolverFactory.class, property = "name=dense")
public final class DenseLdl extends LdlComponent {
    @Override
    public String description() {
        return "Dense LDL' with threshold pivoting, for small or full systems.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PIVOT_THRESHOLD);
    }

    @Override
    public LinearSolver create(Context context) {
        return lower -> dense(lower, context);
    }
}
