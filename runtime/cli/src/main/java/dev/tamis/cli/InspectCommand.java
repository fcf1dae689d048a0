package dev.tamis.cli;

import dev.tamis.api.ModelException;
import dev.tamis.cli.output.Inspection;
import dev.tamis.cli.output.InspectionJson;
import dev.tamis.cli.output.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Describes models, and their values and derivatives at the start.",
        sortOptions = false,
        footer = {"", "Exits 2 if any model cannot be read, after describing the others."})
final class InspectCommand implements Callable<Integer> {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "A model, or a folder of models.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--json", description = "Prints one line of JSON a model.")
    boolean json;

    @Mixin
    ModelParameters parameters = new ModelParameters();

    private final TamisCommand root;

    InspectCommand(TamisCommand root) {
        this.root = root;
    }

    @Override
    public Integer call() {
        Map<String, String> values = parameters.values();
        Terminal terminal = root.host().terminal();
        int exitCode = ExitCode.SUCCESS;
        try (Workbench workbench = root.start(Workbench.Purpose.DESCRIBE)) {
            for (Path file : ModelFiles.expand(paths, workbench.models())) {
                String name = ModelFiles.problemName(file);
                try {
                    print(name, Inspection.of(ModelFiles.read(file, values, workbench.models())), terminal);
                } catch (ModelException | RuntimeException | VirtualMachineError failure) {
                    exitCode = ExitCode.BAD_INPUT;
                    if (root.host().interruption().isAbandoning()) {
                        break;
                    }
                    printFailure(file, failure, terminal);
                }
                if (terminal.out().checkError()) {
                    throw new UsageException("cannot write: standard output is closed or full");
                }
            }
        }
        return exitCode;
    }

    private void print(String name, Inspection inspection, Terminal terminal) {
        if (json) {
            terminal.out().println(InspectionJson.line(name, inspection));
        } else {
            inspection.print(terminal.out(), name);
        }
    }

    private void printFailure(Path file, Throwable failure, Terminal terminal) {
        String message = (failure instanceof ModelException ? "" : file + ": ") + Failures.describe(failure);
        if (json) {
            terminal.out().println(InspectionJson.errorLine(ModelFiles.problemName(file), message));
        } else {
            terminal.error(message);
        }
    }
}
