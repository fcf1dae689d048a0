package dev.tamis.itests.answers;

import dev.tamis.api.ModelException;
import dev.tamis.api.Problem;
import dev.tamis.api.Result;
import dev.tamis.embedded.Tamis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Gives a class of tests one Felix, and models from text. */
abstract class Written {
    static Tamis tamis;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        tamis = Tamis.start();
    }

    @AfterAll
    static void stop() {
        tamis.close();
    }

    Problem model(String text) throws IOException, ModelException {
        return tamis.models().read(Files.writeString(folder.resolve("model.mod"), text));
    }

    Result solve(String profile, String text) throws IOException, ModelException {
        return tamis.solver(profile).solve(model(text));
    }
}
