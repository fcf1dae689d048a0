package dev.tamis.subproblem.qp;

import dev.tamis.spi.qp.QpSolverFactory;
import org.osgi.service.component.annotations.Component;

/** The component {@code active-set}. */
@Component(service = QpSolverFactory.class, property = "name=active-set")
public final class ActiveSetQp extends QpComponent {
    public ActiveSetQp() {
        super(Strategy.ACTIVE_SET);
    }

    @Override
    public String description() {
        return "A sparse primal active-set method with hot starts, for any Hessian.";
    }
}
