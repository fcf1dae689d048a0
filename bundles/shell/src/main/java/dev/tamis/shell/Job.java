package dev.tamis.shell;

import dev.tamis.api.Iteration;
import dev.tamis.api.Listener;
import dev.tamis.api.Options;
import dev.tamis.api.Problem;
import dev.tamis.api.Solver;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** A solve on a thread of its own. Once it ends, only its report is kept. */
final class Job implements Listener {
    /** A solve that is stuck must not hang the container that stops the shell. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final BlockingQueue<Long> number = new LinkedBlockingQueue<>();
    private final Thread thread;
    private volatile @Nullable Report report;

    Job(Solver solver, Problem problem, Options options) {
        // Some JVMs keep a finished thread's task, and with it the model.
        Deque<Problem> once = new ArrayDeque<>(List.of(problem));
        thread = new Thread(() -> run(solver, once.remove(), options), "tamis-shell-solve");
        thread.setDaemon(true);
    }

    private void run(Solver solver, Problem problem, Options options) {
        report = Report.of(problem, solver.solve(problem, options, this));
    }

    /** Returns the solve's number. */
    long start() throws InterruptedException {
        thread.start();
        return number.take();
    }

    @Override
    public void started(long id) {
        number.add(id);
    }

    @Override
    public boolean proceed(Iteration iteration) {
        return true;
    }

    Optional<Report> report() {
        return Optional.ofNullable(report);
    }

    Report await() throws InterruptedException {
        thread.join();
        return report().orElseThrow(() -> new IllegalStateException("the solve's thread died without a result"));
    }

    void awaitBriefly() throws InterruptedException {
        thread.join(PATIENCE.toMillis());
    }
}
