package dev.tamis.cli;

import dev.tamis.api.Catalogue;
import dev.tamis.api.Models;
import dev.tamis.api.Solver;
import java.nio.file.Path;
import java.util.List;

/** The running framework, as the commands see it. */
interface Workbench extends AutoCloseable {
    /** The solver of a profile's name or of a {@code .cfg} file. */
    Solver solver(String profile);

    Models models();

    Catalogue catalogue();

    @Override
    void close();

    /** Whether a command solves, and so is worth the time that the vector kernels take to load. */
    enum Purpose {
        SOLVE,
        DESCRIBE
    }

    @FunctionalInterface
    interface Starter {
        Workbench start(Purpose purpose, List<Path> extraBundles);
    }
}
