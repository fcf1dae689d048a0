package dev.tamis.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The {@code --param} option of every command that reads models. */
final class ModelParameters {
    @Option(
            names = "--param",
            paramLabel = "NAME=VALUE",
            description = "Sets a parameter of the model, in formats that have them.")
    List<String> assignments = new ArrayList<>();

    Map<String, String> values() {
        return Assignments.parse("--param", assignments);
    }
}
