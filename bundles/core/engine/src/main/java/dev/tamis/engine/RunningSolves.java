package dev.tamis.engine;

import dev.tamis.api.Solves;
import dev.tamis.engine.solve.Attempt;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The solves under way, so that an operator, or the engine's own end, can stop them. */
final class RunningSolves implements Solves {
    /** A solve that outlasts the engine may miss classes, but one that is stuck must not hang the container. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private static final String CLOSED = "the engine stopped";

    private final Map<Long, Attempt> attempts = new LinkedHashMap<>();
    private long lastId;
    private boolean closed;

    synchronized long add(Attempt attempt) {
        if (closed) {
            attempt.stop(CLOSED);
        }
        attempts.put(++lastId, attempt);
        return lastId;
    }

    synchronized void remove(long id) {
        attempts.remove(id);
        if (closed) {
            notifyAll();
        }
    }

    @Override
    public List<Running> running() {
        Map<Long, Attempt> now;
        synchronized (this) {
            now = new LinkedHashMap<>(attempts);
        }
        return now.entrySet().stream()
                .map(entry -> entry.getValue().describe(entry.getKey()))
                .toList();
    }

    @Override
    public synchronized boolean stop(long id) {
        Attempt attempt = attempts.get(id);
        if (attempt != null) {
            attempt.stop("stopped on request");
        }
        return attempt != null;
    }

    /** Stops every solve, and waits for them to end. */
    synchronized void close() {
        closed = true;
        attempts.values().forEach(attempt -> attempt.stop(CLOSED));
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        try {
            while (!attempts.isEmpty() && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }
}
