package dev.tamis.cli;

import dev.tamis.cli.output.Terminal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What a command takes from the process that it runs in. */
record Host(Terminal terminal, Map<String, String> environment, Workbench.Starter starter, Interruption interruption) {
    /** Starts the framework, which is stopped even if a signal ends the process, so that it leaves no files. */
    Workbench start(Workbench.Purpose purpose, List<Path> extraBundles) {
        Workbench workbench = starter.start(purpose, extraBundles);
        interruption.beforeAbandoning(workbench::close);
        return workbench;
    }
}
