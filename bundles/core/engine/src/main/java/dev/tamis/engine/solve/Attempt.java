package dev.tamis.engine.solve;

import dev.tamis.api.Bounds;
import dev.tamis.api.Evaluator;
import dev.tamis.api.Listener;
import dev.tamis.api.Point;
import dev.tamis.api.Problem;
import dev.tamis.api.Result;
import dev.tamis.api.Status;
import dev.tamis.engine.presolve.Stated;
import dev.tamis.engine.wiring.Wiring;
import dev.tamis.spi.Outcome;
import dev.tamis.spi.driver.DriverFactory;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** One call of a solver. Whatever goes wrong in it, it gives a result. */
public final class Attempt {
    private final String profile;
    private final Problem problem;
    private final Map<String, String> components = new LinkedHashMap<>();
    private final Blame blame = new Blame();
    private @Nullable Monitor monitor;
    private @Nullable CountingEvaluator evaluator;

    public Attempt(String profile, Problem problem) {
        this.profile = profile;
        this.problem = problem;
    }

    /** The result of a solve that cannot begin. */
    public Result refuse(String reason) {
        return unevaluated(Status.ERROR, reason);
    }

    public Result solve(Wiring wiring, Listener listener, Executor workers) {
        Monitor watching = new Monitor(wiring, listener, workers);
        monitor = watching;
        wiring.parts().forEach((role, part) -> components.put(role, part.name()));
        try {
            Stated stated = new Stated(
                    problem, (DriverFactory) wiring.part(DriverFactory.ROLE).plugin());
            Optional<String> defect = stated.defect();
            if (defect.isPresent()) {
                return refuse(defect.get());
            }
            Optional<String> crossed = stated.crossedVariable();
            if (crossed.isPresent()) {
                // No point lies within the bounds, so the model may be evaluated nowhere.
                return unevaluated(Status.INFEASIBLE, crossed.get());
            }
            return solve(wiring, stated, watching);
        } catch (Exception | Error failure) {
            return refuse(blame.explain(failure));
        }
    }

    private Result solve(Wiring wiring, Stated stated, Monitor watching) {
        Evaluator model = stated.newEvaluator();
        CountingEvaluator counting = new CountingEvaluator(model);
        evaluator = counting;
        blame.attribute(model, "the model");
        blame.attribute(counting, "the model");
        Solve solve = new Solve(wiring, stated, counting, watching, blame);
        Outcome outcome = solve.run();
        try {
            return result(outcome, solve.figures(outcome.point()));
        } catch (Exception | Error failure) {
            String message = outcome.status() == Status.ERROR ? outcome.message() : blame.explain(failure);
            return result(
                    new Outcome(Status.ERROR, outcome.point(), message),
                    Figures.unknown(stated.constraints(), Double.NaN));
        }
    }

    private Result unevaluated(Status status, String message) {
        try {
            Bounds bounds = problem.variableBounds();
            double[] x = Arrays.copyOf(problem.start().x(), bounds.size());
            double violation = 0;
            for (int j = 0; j < x.length; j++) {
                violation = Math.max(violation, Math.max(bounds.lower()[j] - x[j], x[j] - bounds.upper()[j]));
            }
            return result(
                    new Outcome(status, Point.primal(x, problem.constraints()), message),
                    Figures.unknown(problem.constraints(), status == Status.INFEASIBLE ? violation : Double.NaN));
        } catch (RuntimeException | OutOfMemoryError noStart) {
            return result(new Outcome(status, Point.primal(new double[0], 0), message), Figures.unknown(0, Double.NaN));
        }
    }

    private Result result(Outcome outcome, Figures figures) {
        int iterations = monitor == null ? 0 : monitor.iterations();
        double seconds = monitor == null ? 0 : monitor.seconds();
        return new Result(
                outcome.status(),
                outcome.message(),
                outcome.point(),
                figures.objective(),
                figures.constraintValues(),
                figures.violation(),
                figures.kktError(),
                evaluator == null ? new Result.Work(iterations, 0, 0, 0, seconds) : evaluator.work(iterations, seconds),
                monitor == null ? Map.of() : monitor.counters(),
                profile,
                Collections.unmodifiableMap(components));
    }
}
