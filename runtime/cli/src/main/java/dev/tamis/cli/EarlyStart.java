package dev.tamis.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** Starts the framework on another thread while the command line is parsed, when its first word says that one is needed. */
final class EarlyStart implements Workbench.Starter, AutoCloseable {
    private static final Map<String, Workbench.Purpose> PURPOSES = Map.of(
            "solve", Workbench.Purpose.SOLVE, "bench", Workbench.Purpose.SOLVE, "inspect", Workbench.Purpose.DESCRIBE);

    private @Nullable CompletableFuture<Workbench> starting;

    EarlyStart(List<String> arguments) {
        Workbench.Purpose purpose = arguments.isEmpty() ? null : PURPOSES.get(arguments.get(0));
        if (purpose != null && arguments.stream().noneMatch(EarlyStart::changesTheNeed)) {
            starting = CompletableFuture.supplyAsync(
                    () -> EmbeddedWorkbench.start(purpose, List.of(), artifact -> Needs.isSpare(artifact, arguments)),
                    task -> new Thread(task, "tamis-start").start());
        }
    }

    /** Help needs no framework, and a third party's bundle may need any built-in one. */
    private static boolean changesTheNeed(String word) {
        return word.startsWith("--bundle") || word.equals("-h") || word.equals("--help");
    }

    @Override
    public synchronized Workbench start(Workbench.Purpose purpose, List<Path> extraBundles) {
        CompletableFuture<Workbench> early = starting;
        if (early == null) {
            return EmbeddedWorkbench.start(purpose, extraBundles, artifact -> false);
        }
        JdkWarmUp.run();
        starting = null;
        try {
            return early.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
        }
    }

    /** Stops a framework that no command took, so that it leaves no files. */
    @Override
    public synchronized void close() {
        if (starting != null) {
            starting.thenAccept(Workbench::close)
                    .exceptionally(neverStarted -> null)
                    .join();
            starting = null;
        }
    }
}
