package dev.tamis.itests.hosts;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** Waits for what a container does on its own threads. */
final class Patience {
    /** Only so that a hang fails the test and not the whole build. */
    private static final Duration LIMIT = Duration.ofMinutes(2);

    private Patience() {}

    /** Fails with the evidence when the time is up, or when the container is no longer alive. */
    static void await(ProcessHandle container, Callable<Boolean> condition, Callable<String> evidence)
            throws Exception {
        long start = System.nanoTime();
        while (!condition.call()) {
            if (!container.isAlive() || System.nanoTime() - start > LIMIT.toNanos()) {
                throw new AssertionError("waited in vain:\n" + evidence.call());
            }
            TimeUnit.MILLISECONDS.sleep(100);
        }
    }

    /** What another process has written so far, which may end within a character. */
    static String read(Path file) throws IOException {
        return Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
    }
}
