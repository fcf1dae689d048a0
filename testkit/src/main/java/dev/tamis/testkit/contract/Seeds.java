package dev.tamis.testkit.contract;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** Repeats a check on random data that are the same in every run. */
final class Seeds {
    private Seeds() {}

    static void forEach(int count, Consumer<Random> check) {
        // Random's first numbers hardly differ between neighbouring seeds, so the seeds are drawn too.
        for (long seed : new SplittableRandom(1).longs(count).toArray()) {
            try {
                check.accept(new Random(seed));
            } catch (AssertionError failure) {
                throw new AssertionError("with the seed " + seed + ": " + failure.getMessage(), failure);
            }
        }
    }
}
