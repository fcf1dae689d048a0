package dev.tamis.itests.hosts.consumer;

import dev.tamis.api.Problem;
import dev.tamis.api.Result;
import dev.tamis.api.Solver;
import dev.tamis.model.ExpressionGraph;
import dev.tamis.model.ModelBuilder;
import dev.tamis.model.Operation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** All that a consumer needs. It solves problem 71 of Hock and Schittkowski, and writes the answer to a file. */
@Component
public final class Client {
    /** The framework property that names the file. */
    public static final String ANSWER = "client.answer";

    @Activate
    public Client(@Reference(target = "(profile=filtersqp)") Solver solver, BundleContext context) throws IOException {
        Result result = solver.solve(problem());
        Path answer = Path.of(context.getProperty(ANSWER));
        Path draft = answer.resolveSibling("draft");
        Files.write(
                draft,
                List.of(
                        result.status().label(),
                        Double.toString(result.objective()),
                        Arrays.toString(result.point().x()),
                        Arrays.toString(result.point().constraintDuals()),
                        Integer.toString(result.work().iterations())));
        Files.move(draft, answer, StandardCopyOption.ATOMIC_MOVE);
    }

    private static Problem problem() {
        ModelBuilder model = new ModelBuilder("hs71");
        ExpressionGraph graph = model.graph();
        double[] start = {1, 5, 5, 1};
        model.addVariables(start.length);
        model.addConstraints(2);
        int[] x = IntStream.range(0, start.length).map(graph::variable).toArray();
        int product = graph.constant(1);
        for (int j = 0; j < x.length; j++) {
            model.setStart(j, start[j]);
            model.setVariableBounds(j, 1, 5);
            model.addToConstraint(1, graph.apply(Operation.MULTIPLY, x[j], x[j]));
            product = graph.apply(Operation.MULTIPLY, product, x[j]);
        }
        model.addToConstraint(0, product);
        model.setConstraintBounds(0, 25, Double.POSITIVE_INFINITY);
        model.setConstraintBounds(1, 40, 40);
        model.addToObjective(
                graph.apply(Operation.MULTIPLY, graph.apply(Operation.MULTIPLY, x[0], x[3]), graph.sum(x, 0, 3)));
        model.addToObjective(x[2]);
        return model.build();
    }
}
