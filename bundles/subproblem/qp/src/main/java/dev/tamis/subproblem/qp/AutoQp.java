package dev.tamis.subproblem.qp;

import dev.tamis.spi.qp.QpSolverFactory;
import org.osgi.service.component.annotations.Component;

/** The component {@code auto}. */
@Component(service = QpSolverFactory.class, property = "name=auto")
public final class AutoQp extends QpComponent {
    public AutoQp() {
        super(Strategy.AUTO);
    }

    @Override
    public String description() {
        return "The active-set method, and the interior-point method when that would take too many pivots.";
    }
}
