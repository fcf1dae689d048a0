package dev.tamis.subproblem.qp;

import dev.tamis.spi.qp.QpSolverFactory;
import org.osgi.service.component.annotations.Component;

/** The component {@code interior}. */
@Component(service = QpSolverFactory.class, property = "name=interior")
public final class InteriorQp extends QpComponent {
    public InteriorQp() {
        super(Strategy.INTERIOR);
    }

    @Override
    public String description() {
        return "An interior-point method with a crossover, for programmes in which very many constraints change status.";
    }
}
