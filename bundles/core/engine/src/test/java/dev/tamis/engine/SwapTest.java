package dev.tamis.engine;

import static dev.tamis.engine.Rig.array;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tamis.api.Catalogue;
import dev.tamis.api.ForwardingProblem;
import dev.tamis.api.Listener;
import dev.tamis.api.Options;
import dev.tamis.api.Point;
import dev.tamis.api.Problem;
import dev.tamis.api.Result;
import dev.tamis.api.Solver;
import dev.tamis.api.Solves;
import dev.tamis.api.Status;
import dev.tamis.engine.profile.Definition;
import dev.tamis.engine.profile.Listings;
import dev.tamis.engine.wiring.Keys;
import dev.tamis.engine.wiring.Origin;
import dev.tamis.spi.Context;
import dev.tamis.spi.Outcome;
import dev.tamis.spi.Progress;
import dev.tamis.spi.Role;
import dev.tamis.spi.SolveOptions;
import dev.tamis.spi.restoration.Restoration;
import dev.tamis.spi.restoration.RestorationFactory;
import dev.tamis.spi.restoration.Restored;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Minimises x subject to x ≥ 1 with drivers that step down from their start, so that every iterate is known. */
class SwapTest {
    private static final Options LIVE = Options.none().with("swap", "live");

    private final Rig rig = new Rig();
    private final List<Point> starts = new ArrayList<>();
    private final List<Boolean> warm = new ArrayList<>();
    private final Problem problem =
            new ForwardingProblem(
                    new Quadratic(0, 1).row(1, Double.POSITIVE_INFINITY, 1).opaque()) {
                @Override
                public Point start() {
                    return Point.primal(array(9), 1);
                }
            };

    private Outcome descend(Context context, double step) {
        Point point = context.run().problem().start();
        starts.add(point);
        warm.add(context.settings().get(SolveOptions.WARM_START));
        Progress.Step taken = null;
        while (true) {
            double x = point.x()[0];
            boolean mayGoOn = context.run().report(new Progress(point, x, 0, 0, 0, taken));
            if (x == 1 || !mayGoOn) {
                return x == 1 ? new Outcome(Status.OPTIMAL, point, "") : Outcome.interrupted(point);
            }
            double next = Math.max(1, x - step);
            point = new Point(array(next), array(1 / next), array(0));
            taken = new Progress.Step(step, 1, 0, 1, "f");
        }
    }

    private Origin addDriver(String name, double step) {
        return rig.add("driver", name, new Rig.Script(context -> descend(context, step)));
    }

    private static Listener at(int number, Runnable action) {
        Deque<Runnable> once = new ArrayDeque<>(List.of(action));
        return line -> {
            if (line.number() == number && !once.isEmpty()) {
                once.remove().run();
            }
            return true;
        };
    }

    @Test
    void onlyALiveSolveTakesUpAnEditAndGoesOnFromItsPointAndMultipliers() {
        addDriver("slow", 1);
        addDriver("fast", 4);
        Result kept = rig.solver("driver=slow").solve(problem, Options.none(), at(4, () -> rig.solver("driver=fast")));
        assertThat(kept.work().iterations()).isEqualTo(8);
        assertThat(kept.swaps()).isEmpty();

        Result live = rig.solver("driver=slow").solve(problem, LIVE, at(4, () -> rig.solver("driver=fast")));
        assertThat(live.status()).isEqualTo(Status.OPTIMAL);
        assertThat(live.work().iterations()).isEqualTo(5);
        assertThat(live.swaps()).containsExactly(new Result.Swap(4, "driver: slow -> fast"));
        assertThat(live.parts())
                .containsExactly(
                        new Result.Part("driver", "slow", "example.slow", "1.1"),
                        new Result.Part("driver", "fast", "example.fast", "1.2"));
        assertThat(starts.get(2).x()).containsExactly(5);
        assertThat(starts.get(2).constraintDuals()).containsExactly(0.2);
        assertThat(warm).containsExactly(false, false, true);
        assertThat(rig.logged).singleElement().asString().contains("swap at iteration 4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"description=Other.", "tol=tiny", "driver.margin=1"})
    void aBadOrIdleEditLeavesALiveSolveAlone(String key) {
        addDriver("slow", 1);
        Result result = rig.solver("driver=slow").solve(problem, LIVE, at(2, () -> rig.solver("driver=slow", key)));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(starts).hasSize(1);
    }

    @Test
    void aLiveSolveSaysWhyItCannotTakeUpAChange() {
        addDriver("slow", 1);
        Result result = rig.solver("driver=slow").solve(problem, LIVE, at(2, () -> rig.registry.unconfigure("test")));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(rig.logged).singleElement().asString().contains("keeps its parts, because of no profile is named");
    }

    @Test
    void aSwapKeepsTheProgressOfANestedRestoration() {
        addDriver("slow", 1);
        rig.add("restoration", "nesting", new RestorationFactory() {
            @Override
            public String description() {
                return "Descends in a nested solve.";
            }

            @Override
            public Restoration create(Context context) {
                return request -> {
                    Outcome nested = context.run().solveNested(problem, Map.of("driver", "slow"), progress -> true);
                    return new Restored(
                            Restored.Kind.INTERRUPTED, nested.point().x());
                };
            }
        });
        Function<Context, Outcome> restoreAtOnce = context -> {
            context.create(RestorationFactory.ROLE).restore(null);
            return Outcome.interrupted(problem.start());
        };
        rig.add("driver", "stuck", new Rig.Script(restoreAtOnce) {
            @Override
            public Set<Role<?>> uses() {
                return Set.of(RestorationFactory.ROLE);
            }
        });
        Result result = rig.solver("driver=stuck", "restoration=nesting")
                .solve(problem, LIVE, at(3, () -> rig.solver("driver=slow")));
        assertThat(starts.get(1).x()).containsExactly(6);
        assertThat(result.work().iterations()).isEqualTo(8);
    }

    @Test
    void aLiveSolveTakesUpANewLimit() {
        addDriver("slow", 1);
        Result result =
                rig.solver("driver=slow").solve(problem, LIVE, at(2, () -> rig.solver("driver=slow", "max_iter=3")));
        assertThat(result.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(result.objective()).isEqualTo(6);
    }

    @Test
    void anEditAtEveryLineCannotKeepASolveFromMoving() {
        addDriver("slow", 1);
        Result result = rig.solver("driver=slow").solve(problem, LIVE, line -> {
            rig.solver("driver=slow", "max_iter=" + (100 + starts.size()));
            return starts.size() < 50;
        });
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.swaps()).hasSize(8);
    }

    @Test
    void theProblemIsPosedAfreshForADriverThatHeedsTheObjective() {
        addDriver("slow", 1);
        rig.add("driver", "feasible", new Rig.Script(context -> descend(context, 2)) {
            @Override
            public boolean ignoresObjective() {
                return true;
            }
        });
        Result result = rig.solver("driver=feasible").solve(problem, LIVE, at(2, () -> rig.solver("driver=slow")));
        assertThat(starts.get(1).x()).containsExactly(5);
        assertThat(result.work().iterations()).isEqualTo(6);
        assertThat(result.point().constraintDuals()).containsExactly(1);
    }

    @Test
    void codeThatFailsBecauseItsBundleWentIsReplaced() {
        List<Origin> origin = new ArrayList<>();
        origin.add(rig.add("driver", "slow", new Rig.Script(context -> {
            context.run()
                    .report(new Progress(Point.primal(array(3), 1), 3, 0, 0, 0, new Progress.Step(6, 1, 0, 1, "")));
            rig.registry.depart(origin.get(0));
            addDriver("slow", 1);
            throw new NoClassDefFoundError("example/slow/Helper");
        })));
        Result result = rig.solver("driver=slow").solve(problem);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.work().iterations()).isEqualTo(3);
    }

    @Test
    void aSolveThatBeginsInTheGapOfAnUpdateWaitsForIt() throws InterruptedException {
        Origin origin = addDriver("slow", 1);
        Solver solver = rig.solver("driver=slow", "swap_wait=600");
        rig.registry.depart(origin);
        assertThat(solver.solve(problem, Options.none().with("swap_wait", 0)).message())
                .contains("no component named 'slow'");
        List<Result> results = new ArrayList<>();
        Thread solving = new Thread(() -> results.add(solver.solve(problem)));
        solving.start();
        while (solving.isAlive() && solving.getState() != Thread.State.TIMED_WAITING) {
            Thread.sleep(1);
        }
        addDriver("slow", 1);
        solving.join();
        assertThat(results).extracting(Result::status).containsExactly(Status.OPTIMAL);
    }

    @Test
    void anOperatorSeesAndStopsASolve() {
        addDriver("slow", 1);
        Result result = rig.solver("driver=slow").solve(problem, Options.none(), at(3, () -> {
            Solves.Running running = rig.solves.running().get(0);
            assertThat(running.latest().orElseThrow().objective()).isEqualTo(6);
            rig.solves.stop(running.id());
        }));
        assertThat(result.status()).isEqualTo(Status.STOPPED);
        assertThat(result.objective()).isEqualTo(6);
        assertThat(rig.solves.running()).isEmpty();
    }

    @Test
    void theLastGoodKeysServeOnlyUntilBetterOnesHaveBeenWired() {
        Catalogue catalogue = new Listings(rig.registry);
        addDriver("slow", 1);
        rig.solver("driver=slow");
        rig.solver("driver=slow", "tol=tiny");
        Solver solver = rig.solver("driver=fast");
        assertThat(catalogue.profile("test").faults())
                .singleElement()
                .asString()
                .startsWith("driver: ");
        assertThat(solver.solve(problem, Options.none().with("tol", 1e-6)).components())
                .containsValue("slow");
        Origin fast = addDriver("fast", 4);
        assertThat(solver.solve(problem).components()).containsValue("fast");
        rig.registry.depart(fast);
        assertThat(catalogue.profile("test").isWired()).isFalse();
    }

    @Test
    void aConfigurationReplacesOrAdjustsACarriedProfile() {
        Catalogue catalogue = new Listings(rig.registry);
        addDriver("slow", 1);
        rig.solver("max_iter=5");
        rig.registry.carry(7, Map.of("test", new Definition(new Keys(Rig.pairs("driver=slow", "tol=0.1")), "")));
        assertThat(catalogue.profile("test").serving()).isEqualTo(Rig.pairs("driver=slow", "tol=0.1", "max_iter=5"));
        rig.solver("driver=slow");
        assertThat(catalogue.profile("test").serving()).isEqualTo(Rig.pairs("driver=slow"));
        rig.registry.unconfigure("test");
        assertThat(catalogue.profile("test").serving()).isEqualTo(Rig.pairs("driver=slow", "tol=0.1"));
    }
}
