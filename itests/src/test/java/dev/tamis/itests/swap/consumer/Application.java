package dev.tamis.itests.swap.consumer;

import dev.tamis.api.Problem;
import dev.tamis.api.Result;
import dev.tamis.api.Solver;
import java.util.function.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** All that an application in a container needs. */
@Component(immediate = true, property = "application=true")
public final class Application implements Function<Problem, Result> {
    private final Solver solver;

    @Activate
    public Application(@Reference(target = "(profile=filtersqp)") Solver solver) {
        this.solver = solver;
    }

    @Override
    public Result apply(Problem problem) {
        return solver.solve(problem);
    }
}
