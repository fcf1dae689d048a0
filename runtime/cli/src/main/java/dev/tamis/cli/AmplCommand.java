package dev.tamis.cli;

import dev.tamis.api.Listener;
import dev.tamis.api.ModelException;
import dev.tamis.api.Problem;
import dev.tamis.api.ProfileException;
import dev.tamis.api.Result;
import dev.tamis.api.Solver;
import dev.tamis.cli.output.IterationLog;
import dev.tamis.cli.output.OutputFile;
import dev.tamis.cli.output.SolFile;
import dev.tamis.cli.output.Summary;
import dev.tamis.cli.output.Terminal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** {@code tamis STUB -AMPL [KEY=VALUE]...}, by which AMPL, Pyomo and JuMP call a solver. */
final class AmplCommand {
    static final String FLAG = "-AMPL";

    private static final String OPTIONS_VARIABLE = "tamis_options";
    private static final String BUNDLE = "--bundle";
    private static final String EXTENSION = ".nl";

    private final Host host;

    private record Call(String stub, List<Path> bundles, List<String> options) {}

    AmplCommand(Host host) {
        this.host = host;
    }

    int run(List<String> arguments) throws ModelException {
        Terminal terminal = host.terminal();
        Call call = parse(arguments);
        AmplOptions settings = AmplOptions.of(
                AmplKeywords.parse(host.environment().getOrDefault(OPTIONS_VARIABLE, ""), call.options()));
        Path file = modelFile(call.stub());
        ModelFiles.requireFile(file);
        OutputFile sol = OutputFile.prepare(file.resolveSibling(ModelFiles.problemName(file) + ".sol"), terminal);

        try (Workbench workbench = host.start(Workbench.Purpose.SOLVE, call.bundles())) {
            Solver solver = workbench.solver(settings.profile());
            check(settings, solver, workbench);
            Problem problem = workbench.models().read(file);
            if (!settings.ignored().isEmpty()) {
                terminal.warning("these Ipopt options have no effect here: " + String.join(", ", settings.ignored()));
            }
            problem.warnings().forEach(terminal::warning);
            if (settings.printsSummary()) {
                Summary.printHeading(terminal.out(), Release.banner(), problem, solver.profile());
            }
            Listener listener = settings.printsIterations() ? new IterationLog(terminal.out()) : iteration -> true;
            Result result = host.interruption().during(() -> solver.solve(problem, settings.options(), listener));
            if (settings.printsSummary()) {
                Summary.printVerdict(terminal.out(), result);
                Summary.printDiagnosis(terminal.out(), problem, result);
            }
            sol.write(SolFile.of(Release.banner(), problem, result)::writeTo);
        }
        return ExitCode.SUCCESS;
    }

    private static void check(AmplOptions settings, Solver solver, Workbench workbench) {
        try {
            solver.check(settings.options());
        } catch (ProfileException refusal) {
            settings.checkSpelling(workbench.catalogue());
            throw refusal;
        }
    }

    private static Call parse(List<String> arguments) {
        List<Path> bundles = new ArrayList<>();
        List<String> words = new ArrayList<>();
        boolean hasStub = false;
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String argument = rest.next();
            if (argument.equals(FLAG)) {
                hasStub = !words.isEmpty();
            } else if (argument.equals(BUNDLE) && rest.hasNext()) {
                bundles.add(Path.of(rest.next()));
            } else if (argument.startsWith(BUNDLE + "=")) {
                bundles.add(Path.of(argument.substring(BUNDLE.length() + 1)));
            } else {
                words.add(argument);
            }
        }
        if (!hasStub) {
            throw new UsageException("the model comes first: tamis STUB -AMPL [KEY=VALUE]...");
        }
        return new Call(words.get(0), bundles, words.subList(1, words.size()));
    }

    private static Path modelFile(String stub) {
        if (stub.toLowerCase(Locale.ROOT).endsWith(EXTENSION)) {
            return Path.of(stub);
        }
        Path lowerCase = Path.of(stub + EXTENSION);
        Path upperCase = Path.of(stub + EXTENSION.toUpperCase(Locale.ROOT));
        return !Files.exists(lowerCase) && Files.exists(upperCase) ? upperCase : lowerCase;
    }
}
