package dev.tamis.restoration.irlp;

import dev.tamis.spi.Context;
import dev.tamis.spi.Option;
import dev.tamis.spi.Role;
import dev.tamis.spi.qp.QpSolverFactory;
import dev.tamis.spi.restoration.Restoration;
import dev.tamis.spi.restoration.RestorationFactory;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** The component {@code irlp}. */
@Component(property = "name=irlp")
public final class LinearPhaseFactory implements RestorationFactory {
    static final Option<Double> RADIUS =
            Option.real("radius", 10, 1e-10, 1e20, "The first bound on the entries of a direction.");
    static final Option<LinearPhase.Programme> PROGRAMME = Option.choice(
            "programme",
            LinearPhase.Programme.VIOLATION,
            "What the linear programme minimises: the sum of the violations, or that of the violated constraints.");

    @Override
    public String description() {
        return "Line searches along the solutions of linear programmes (Silva and Monteiro, 2007).";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(RADIUS, PROGRAMME);
    }

    @Override
    public Set<Role<?>> uses() {
        return Set.of(QpSolverFactory.ROLE);
    }

    @Override
    public Restoration create(Context context) {
        return new LinearPhase(context);
    }
}
