package dev.tamis.engine;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The threads that parts borrow. A task never queues behind another solve's, so a part may wait for its tasks; each
 * part limits itself to the option {@code threads}.
 */
final class Workers implements Executor {
    private final AtomicInteger made = new AtomicInteger();
    private final ExecutorService pool = Executors.newCachedThreadPool(this::newThread);

    private Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "tamis-worker-" + made.incrementAndGet());
        thread.setDaemon(true);
        // An idle thread must not pin the class loader of whoever happened to start it.
        thread.setContextClassLoader(Workers.class.getClassLoader());
        return thread;
    }

    @Override
    public void execute(Runnable task) {
        pool.execute(task);
    }

    /** Idle threads end at once, and busy ones after their task. */
    void close() {
        pool.shutdown();
    }
}
