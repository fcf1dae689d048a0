package dev.tamis.embedded;

import dev.tamis.api.Catalogue;
import dev.tamis.api.ProfileException;
import dev.tamis.api.Solver;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceListener;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.ConfigurationAdmin;

/**
 * Defines profiles through Configuration Admin, and finds their solvers. An update reaches the engine on another
 * thread, so each carries a revision, which the engine lists on its catalogue service once it has acted on it.
 */
final class Profiles {
    private static final String FACTORY_PID = "dev.tamis.profile";
    private static final String REVISION_KEY = "tamis.revision";
    private static final String APPLIED_PROPERTY = "revisions";
    private static final String PROFILE_PROPERTY = "profile";

    /** The manifest header that names a bundle's folder of {@code .cfg} files. */
    private static final String PROFILES_HEADER = "Tamis-Profiles";

    /** The engine answers in milliseconds. This only keeps a broken framework from hanging its host. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Container container;
    private long revision;

    Profiles(Container container) {
        this.container = container;
    }

    Solver solver(String name) {
        return solver(name, faults -> "profile " + name + " is not wired: " + String.join("; ", faults));
    }

    synchronized Solver define(String name, Map<String, String> keys) {
        awaitRevisions(List.of(update(name, keys)));
        return solver(name);
    }

    synchronized Solver define(ProfileFile file) {
        awaitRevisions(List.of(update(file.profile(), file.keys())));
        return solver(file.profile(), file::locate);
    }

    /** Of two files with one name, that of the later bundle counts. */
    synchronized void defineCarriedBy(List<Bundle> bundles) {
        Map<String, String> updates = new HashMap<>();
        for (Bundle bundle : bundles) {
            String folder = bundle.getHeaders("").get(PROFILES_HEADER);
            Enumeration<String> entries = folder == null ? null : bundle.getEntryPaths(folder.strip());
            while (entries != null && entries.hasMoreElements()) {
                String entry = entries.nextElement();
                if (entry.endsWith(".cfg")) {
                    ProfileFile file = read(bundle, entry);
                    updates.put(file.profile(), update(file.profile(), file.keys()));
                }
            }
        }
        awaitRevisions(List.copyOf(updates.values()));
    }

    private static ProfileFile read(Bundle bundle, String entry) {
        String source = bundle.getSymbolicName() + "/" + entry;
        try (InputStream content = bundle.getEntry(entry).openStream()) {
            return ProfileFile.read(source, entry.substring(entry.lastIndexOf('/') + 1), content);
        } catch (IOException failure) {
            throw new StartException(source + ": cannot be read: " + failure.getMessage(), failure);
        }
    }

    /** Returns the entry by which the engine will acknowledge the update. */
    private String update(String name, Map<String, String> keys) {
        if (name.isBlank()) {
            throw new ProfileException("a profile needs a name");
        }
        Map<String, Object> properties = new HashMap<>(keys);
        properties.put(REVISION_KEY, ++revision);
        try {
            container
                    .service(ConfigurationAdmin.class)
                    .getFactoryConfiguration(FACTORY_PID, name, "?")
                    .update(FrameworkUtil.asDictionary(properties));
        } catch (IllegalArgumentException refused) {
            throw new ProfileException("profile " + name + ": " + refused.getMessage());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return name + "@" + revision;
    }

    private void awaitRevisions(List<String> expected) {
        await(() -> {
            ServiceReference<Catalogue> catalogue = container.context().getServiceReference(Catalogue.class);
            return catalogue != null
                            && catalogue.getProperty(APPLIED_PROPERTY) instanceof String[] applied
                            && Arrays.asList(applied).containsAll(expected)
                    ? Optional.of(expected)
                    : Optional.empty();
        });
    }

    /** A profile without faults whose solver is not there yet is being published by another thread. */
    private Solver solver(String name, Function<List<String>, String> explanation) {
        return await(() -> {
            List<String> faults =
                    container.service(Catalogue.class).profile(name).faults();
            if (!faults.isEmpty()) {
                throw new ProfileException(explanation.apply(faults));
            }
            return published(name);
        });
    }

    private Optional<Solver> published(String name) {
        BundleContext context = container.context();
        try {
            for (ServiceReference<Solver> reference : context.getServiceReferences(Solver.class, null)) {
                if (name.equals(reference.getProperty(PROFILE_PROPERTY))) {
                    return Optional.ofNullable(context.getService(reference));
                }
            }
            return Optional.empty();
        } catch (InvalidSyntaxException impossible) {
            throw new IllegalStateException("no filter was given", impossible);
        }
    }

    /** Tries again after each service event. The wait is short, so an interrupt is kept for the caller. */
    private <T> T await(Supplier<Optional<T>> attempt) {
        Semaphore events = new Semaphore(0);
        ServiceListener listener = event -> events.release();
        BundleContext context = container.context();
        context.addServiceListener(listener);
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        boolean interrupted = false;
        try {
            while (true) {
                Optional<T> found = attempt.get();
                if (found.isPresent()) {
                    return found.get();
                }
                try {
                    if (!events.tryAcquire(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                        throw new IllegalStateException(
                                "the engine did not take up a profile within " + PATIENCE.toSeconds() + " s");
                    }
                } catch (InterruptedException later) {
                    interrupted = true;
                }
            }
        } finally {
            context.removeServiceListener(listener);
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
