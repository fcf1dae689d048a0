package dev.tamis.itests.swap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tamis.api.Listener;
import dev.tamis.api.Options;
import dev.tamis.api.Point;
import dev.tamis.api.Result;
import dev.tamis.api.Solver;
import dev.tamis.embedded.Tamis;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

class ThreadsIT {
    private static final int THREADS = 8;
    private static final int CHANGES = 200;
    private static final List<Known> PROBLEMS = List.of(Known.HS71, Known.VALLEY);

    private static final List<String> BUNDLES = List.of(
            "dev.tamis.driver.interior",
            "dev.tamis.filter.barrier",
            "dev.tamis.filter.fourmeasure",
            "dev.tamis.hessian.exact",
            "dev.tamis.restoration.interior",
            "dev.tamis.subproblem.ldl");

    private final Tamis tamis = Tamis.start();
    private final ExecutorService pool = Executors.newFixedThreadPool(THREADS);

    @AfterEach
    void close() {
        pool.shutdownNow();
        tamis.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"barrier", "ipm-4d", "filtersqp"})
    void threadsThatShareASolverGetTheBitsOfOne(String profile) throws Exception {
        Solver solver = tamis.solver(profile);
        Callable<List<Object>> solves = () -> {
            List<Object> bits = new ArrayList<>();
            for (int round = 0; round < 10; round++) {
                for (Known known : List.of(Known.HS71, Known.VALLEY, Known.NEEDS_RESTORATION)) {
                    bits.add(bits(solver.solve(known.problem())));
                }
            }
            return bits;
        };
        Known.HS71.assertSolvedBy(solver.solve(Known.HS71.problem()));
        List<Object> alone = solves.call();
        for (Future<List<Object>> together : pool.invokeAll(Collections.nCopies(THREADS, solves))) {
            assertThat(together.get()).isEqualTo(alone);
        }
    }

    private static List<Object> bits(Result result) {
        Point point = result.point();
        return List.of(
                result.status(),
                result.work().iterations(),
                result.work().functionEvaluations(),
                result.counters(),
                Stream.of(point.x(), point.constraintDuals(), point.boundDuals(), new double[] {result.objective()})
                        .flatMapToDouble(Arrays::stream)
                        .mapToObj(Double::doubleToRawLongBits)
                        .toList());
    }

    /** Each change lets the threads take a few more iterations, so that it falls within solves on any machine. */
    @Test
    void solvesGoOnThroughEditsAndUpdatesAndOldCodeIsCollected() throws Exception {
        Solver solver =
                tamis.define("mine", tamis.catalogue().profile("barrier").keys());
        AtomicBoolean isOver = new AtomicBoolean();
        AtomicInteger swaps = new AtomicInteger();
        Semaphore allowed = new Semaphore(0, true);
        Semaphore taken = new Semaphore(0);
        Listener paced = line -> {
            allowed.acquireUninterruptibly();
            taken.release();
            return true;
        };
        List<Future<?>> threads = new ArrayList<>();
        for (int thread = 0; thread < THREADS; thread++) {
            Known known = PROBLEMS.get(thread % 2);
            Options options =
                    Options.none().with("swap", thread < 4 ? "live" : "keep").with("swap_wait", 600);
            threads.add(pool.submit(() -> {
                while (!isOver.get()) {
                    Result result = solver.solve(known.problem(), options, paced);
                    known.assertSolvedBy(result);
                    swaps.addAndGet(result.swaps().size());
                }
            }));
        }
        List<WeakReference<ClassLoader>> replaced = new ArrayList<>();
        Random random = new Random(6);
        try {
            for (int change = 0; change < CHANGES && threads.stream().noneMatch(Future::isDone); change++) {
                int lines = THREADS * (1 + random.nextInt(30));
                allowed.release(lines);
                if (random.nextBoolean()) {
                    edit(random);
                } else {
                    replaced.add(update(BUNDLES.get(random.nextInt(BUNDLES.size())), "1.0." + change));
                }
                Frameworks.eventually(() -> taken.tryAcquire(lines, 1, TimeUnit.SECONDS)
                        || threads.stream().anyMatch(Future::isDone));
            }
        } finally {
            isOver.set(true);
            allowed.release(1_000_000);
        }
        for (Future<?> thread : threads) {
            thread.get(Frameworks.PATIENCE.toSeconds(), TimeUnit.SECONDS);
        }
        assertThat(swaps).hasValueGreaterThan(CHANGES);
        assertThat(replaced).hasSizeGreaterThan(CHANGES / 3);
        Frameworks.eventually(() -> {
            System.gc();
            return replaced.stream().allMatch(loader -> loader.refersTo(null));
        });
        Known.HS71.assertSolvedBy(solver.solve(Known.HS71.problem()));
    }

    /** One edit in five is bad. */
    private void edit(Random random) {
        Map<String, String> keys = new HashMap<>(tamis.catalogue()
                .profile(random.nextInt(4) == 0 ? "filtersqp" : "barrier")
                .keys());
        keys.put("linear", random.nextBoolean() ? "ldl" : "dense");
        if (keys.get("filter").equals("barrier") && random.nextBoolean()) {
            keys.put("filter", "four-measure");
        }
        if (random.nextInt(5) > 0) {
            tamis.define("mine", keys);
        } else {
            keys.put("tol", "tiny");
            assertThatThrownBy(() -> tamis.define("mine", keys)).hasMessageContaining("tol: 'tiny'");
        }
    }

    private WeakReference<ClassLoader> update(String name, String version) throws Exception {
        Bundle bundle = Frameworks.bundle(tamis, name);
        ClassLoader old =
                Objects.requireNonNull(bundle.adapt(BundleWiring.class).getClassLoader());
        bundle.update(Frameworks.release(name, version));
        return new WeakReference<>(old);
    }
}
