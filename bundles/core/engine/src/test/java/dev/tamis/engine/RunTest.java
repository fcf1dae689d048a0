package dev.tamis.engine;

import static dev.tamis.engine.Quadratic.INF;
import static dev.tamis.engine.Rig.array;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tamis.api.Options;
import dev.tamis.api.Point;
import dev.tamis.api.Result;
import dev.tamis.api.Status;
import dev.tamis.spi.Context;
import dev.tamis.spi.Outcome;
import dev.tamis.spi.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunTest {
    private final Quadratic problem = new Quadratic(0, 1).row(1, INF, 1).opaque();

    private static Progress at(double x) {
        return new Progress(Point.primal(array(x), 1), x, Math.max(0, 1 - x), 0, 0, new Progress.Step(1, 1, 0, 1, "f"));
    }

    private static Outcome visit(Context context, double... points) {
        for (double x : points) {
            if (!context.run().report(at(x))) {
                return Outcome.interrupted(at(x).point());
            }
        }
        throw new IllegalStateException("ran out of points");
    }

    @ParameterizedTest
    @CsvSource({
        "max_iter=2, ITERATION_LIMIT, 0.5, 2",
        "max_iter=6, ITERATION_LIMIT, 2, 6",
        "time_limit=0, TIME_LIMIT, 0.5, 1",
        "max_iter=9, ERROR, 2, 6"
    })
    void endsWithTheBestPoint(String limit, Status status, double best, int iterations) {
        Result result = Rig.solve(problem, context -> visit(context, 0.5, -1, 3, 2, 0.9, 4), limit);
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.objective()).isEqualTo(best);
        assertThat(result.work().iterations()).isEqualTo(iterations);
    }

    @Test
    void anInterruptStopsTheSolveAndIsKept() {
        Thread.currentThread().interrupt();
        Result result = Rig.solve(problem, context -> visit(context, 3, 2));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.status()).isEqualTo(Status.STOPPED);
        assertThat(result.objective()).isEqualTo(3);
    }

    @Test
    void nestedIteratesCountButAreNotCandidates() {
        Rig rig = new Rig();
        rig.add("driver", "inner", new Rig.Script(context -> visit(context, 1.5, 1.25, 1)));
        rig.add("driver", "outer", new Rig.Script(context -> {
            Outcome nested =
                    context.run().solveNested(problem, Map.of("driver", "inner"), point -> point.objective() > 1.3);
            context.count(nested.status().label());
            return visit(context, 5, 4, 3);
        }));
        List<Boolean> restoring = new ArrayList<>();
        Result result = rig.solver("driver=outer")
                .solve(problem, Options.none(), line -> restoring.add(line.restoring()) && line.number() < 4);
        assertThat(restoring).containsExactly(true, true, false, false);
        assertThat(result.status()).isEqualTo(Status.STOPPED);
        assertThat(result.objective()).isEqualTo(4);
        assertThat(result.counters()).isEqualTo(Map.of("stopped", 1L));
    }

    @Test
    void countsARepeatedPointOnce() {
        Result result = Rig.solve(problem, context -> {
            for (double x : array(0, 0, 1, 1)) {
                context.run().evaluator().values(array(x), new double[1]);
            }
            return new Outcome(Status.OPTIMAL, new Point(array(1), array(1), array(0)), "");
        });
        assertThat(result.work().functionEvaluations()).isEqualTo(2);
    }

    @Test
    void failuresBecomeErrors() {
        assertThat(Rig.solve(problem, context -> visit(context)).message())
                .contains("the driver scripted failed", "ran out of points");
        assertThat(Rig.solve(problem, context -> {
                            throw new OutOfMemoryError();
                        })
                        .message())
                .contains("-Xmx");
        assertThat(Rig.solve(problem, context -> {
                            context.executor().execute(() -> visit(context));
                            return visit(context, 1);
                        })
                        .message())
                .contains("ran out of points");
        Quadratic broken = new Quadratic(0, 1) {
            @Override
            public double values(double[] x, double[] constraints) {
                throw new ArithmeticException("oops");
            }
        };
        Result result = Rig.solve(broken, context -> new Outcome(Status.OPTIMAL, broken.start(), ""));
        assertThat(result.status()).isEqualTo(Status.ERROR);
        assertThat(result.message()).contains("the model failed", "oops");
    }
}
