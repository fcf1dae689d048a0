package dev.tamis.cli;

import dev.tamis.api.Catalogue;
import dev.tamis.api.Models;
import dev.tamis.api.Solver;
import dev.tamis.embedded.Tamis;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.osgi.framework.BundleContext;

/** The workbench of the embedded Felix. */
final class EmbeddedWorkbench implements Workbench {
    /** The launcher names the folder of built-in bundles here, which saves unpacking them. */
    private static final String BUNDLES_PROPERTY = "tamis.cli.bundles";

    private final Tamis tamis;

    private EmbeddedWorkbench(Tamis tamis) {
        this.tamis = tamis;
    }

    static Workbench start(Purpose purpose, List<Path> extraBundles, Predicate<String> isSpare) {
        Tamis.Builder builder = Tamis.builder().leaveOut(isSpare);
        boolean kernelsPay = purpose != Purpose.DESCRIBE && VectorModule.canBeCompiled();
        // A third party's bundle may import the Vector API, and must resolve whatever the command.
        if (!kernelsPay && extraBundles.isEmpty()) {
            builder.leaveOut("tamis-subproblem-vector"::equals);
        } else if (VectorModule.load()) {
            builder.sharePackage(VectorModule.NAME);
        }
        if (purpose == Purpose.SHELL) {
            builder.withShellCommands().sharePackage(Gogo.SHARED_PACKAGE);
        }
        String builtIn = System.getProperty(BUNDLES_PROPERTY);
        if (builtIn != null) {
            builder.builtInBundles(Path.of(builtIn));
        }
        extraBundles.forEach(builder::addBundles);
        return new EmbeddedWorkbench(builder.start());
    }

    @Override
    public Solver solver(String profile) {
        if (!Workbench.isFile(profile)) {
            return tamis.solver(profile);
        }
        Path file = Path.of(profile);
        if (!Files.exists(file)) {
            throw new UsageException(ModelFiles.describeMissing(file));
        }
        return tamis.solver(file);
    }

    @Override
    public void watch(Path fileOrFolder, Consumer<String> faults) {
        tamis.watch(fileOrFolder, faults);
    }

    @Override
    public BundleContext context() {
        return tamis.context();
    }

    @Override
    public Models models() {
        return tamis.models();
    }

    @Override
    public Catalogue catalogue() {
        return tamis.catalogue();
    }

    @Override
    public void close() {
        tamis.close();
    }
}
