package dev.tamis.itests.swap.plain;

import dev.tamis.api.ModelException;
import dev.tamis.api.Result;
import dev.tamis.embedded.Tamis;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;

/** Solves a model as a plain Java program does, and returns from main, so that a thread left behind would show. */
public final class Program {
    private Program() {}

    public static void main(String[] arguments) throws ModelException, InterruptedException {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        try (Tamis tamis = Tamis.start()) {
            tamis.watch(Path.of(arguments[1]), System.out::println);
            Result result = tamis.solver().solve(tamis.models().read(Path.of(arguments[0])));
            System.out.printf(Locale.ROOT, "%s %.4f%n", result.status().label(), result.objective());
        }
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (!before.contains(thread)) {
                thread.join(30_000);
                if (thread.isAlive()) {
                    System.out.println("left behind: " + thread.getName());
                }
            }
        }
    }
}
