package dev.tamis.subproblem.ldl;

import dev.tamis.api.Sparsity;
import dev.tamis.spi.Context;
import dev.tamis.spi.Option;
import dev.tamis.spi.linear.LinearSolver;
import dev.tamis.spi.linear.LinearSolverFactory;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The component {@code auto}. */
@Component(service = LinearSolverFactory.class, property = "name=auto")
public final class AutoLdl extends LdlComponent {
    /** In a triangle fuller than this, an ordering saves less than it costs. */
    private static final double FULL = 0.7;

    @Override
    public String description() {
        return "Dense LDL' for small or full systems, and sparse LDL' for the rest.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PIVOT_THRESHOLD, ORDERING);
    }

    @Override
    public LinearSolver create(Context context) {
        return lower -> isSmallOrFull(lower) ? dense(lower, context) : sparse(lower, context);
    }

    private static boolean isSmallOrFull(Sparsity lower) {
        return lower.rows() <= SmallFront.LIMIT || lower.size() > FULL * 0.5 * lower.rows() * lower.rows();
    }
}
