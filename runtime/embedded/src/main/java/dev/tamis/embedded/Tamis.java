package dev.tamis.embedded;

import dev.tamis.api.Catalogue;
import dev.tamis.api.Models;
import dev.tamis.api.Solver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/**
 * A running OSGi framework with the engine, the built-in components and their profiles. It may be shared between
 * threads. The framework's threads keep the JVM alive until it is closed.
 *
 * <pre>{@code
 * try (Tamis tamis = Tamis.start()) {
 *     Result result = tamis.solver().solve(tamis.models().read(Path.of("model.nl")));
 * }
 * }</pre>
 */
public final class Tamis implements AutoCloseable {
    private static final String DEFAULT_PROFILE = "auto";

    private final Container container;
    private final Profiles profiles;

    private Tamis(Container container, Profiles profiles) {
        this.container = container;
        this.profiles = profiles;
    }

    /** Starts with the built-in bundles alone. */
    public static Tamis start() {
        return builder().start();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The solver of the default profile, {@code auto}. */
    public Solver solver() {
        return solver(DEFAULT_PROFILE);
    }

    /**
     * The solver of a profile.
     *
     * @throws ProfileException saying why the profile is not wired, or giving the nearest name
     */
    public Solver solver(String profile) {
        return profiles.solver(profile);
    }

    /**
     * Defines a profile from a {@code .cfg} file, under the file's name, and returns its solver.
     *
     * @throws ProfileException naming the file, and the line and key of each fault
     */
    public Solver solver(Path cfgFile) {
        return profiles.define(ProfileFile.read(cfgFile));
    }

    /**
     * Defines or replaces a profile, and returns its solver. A profile that cannot be wired stays defined, and gets a
     * solver when its missing parts arrive.
     *
     * @throws ProfileException saying why the profile is not wired
     */
    public Solver define(String name, Map<String, String> keys) {
        return profiles.define(name, keys);
    }

    public Models models() {
        return container.service(Models.class);
    }

    public Catalogue catalogue() {
        return container.service(Catalogue.class);
    }

    /** The system bundle's context, for hosts that install bundles, register services or use Configuration Admin. */
    public BundleContext context() {
        return container.context();
    }

    /** Stops the framework and deletes its temporary folder. Closing again does nothing. */
    @Override
    public void close() {
        container.close();
    }

    /** Chooses the bundles of a framework. */
    public static final class Builder {
        private final List<Path> added = new ArrayList<>();
        private final List<String> sharedPackages = new ArrayList<>();
        private @Nullable Path builtInFolder;

        private Builder() {}

        /** Adds a bundle, or every bundle in a folder. */
        public Builder addBundles(Path jarOrFolder) {
            added.add(jarOrFolder);
            return this;
        }

        /** Uses the built-in bundles where they lie in a folder, which is quicker than unpacking them. */
        public Builder builtInBundles(Path folder) {
            builtInFolder = folder;
            return this;
        }

        /**
         * Makes bundles use the class path's copy of a package, given as a clause of {@code Export-Package}. A host that
         * shares the SPI's packages can register components of its own through {@link Tamis#context()}.
         */
        public Builder sharePackage(String clause) {
            sharedPackages.add(clause);
            return this;
        }

        /**
         * Starts the framework, and returns once the engine has every profile that the bundles carry.
         *
         * @throws StartException naming the bundle that is missing, is no bundle or cannot start
         */
        public Tamis start() {
            Container container = Container.start(sharedPackages);
            try {
                List<Bundle> bundles = new Installer(container.context(), builtInFolder).start(added);
                Profiles profiles = new Profiles(container);
                profiles.defineCarriedBy(bundles);
                return new Tamis(container, profiles);
            } catch (RuntimeException | Error failure) {
                container.close();
                throw failure;
            }
        }
    }
}
