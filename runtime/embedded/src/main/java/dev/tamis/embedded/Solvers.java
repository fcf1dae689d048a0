package dev.tamis.embedded;

import dev.tamis.api.Catalogue;
import dev.tamis.api.Catalogue.ProfileInfo;
import dev.tamis.api.ProfileException;
import dev.tamis.api.Solver;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceListener;
import org.osgi.framework.ServiceReference;

/** Finds the solver service of a profile. */
final class Solvers {
    private static final String PROFILE_PROPERTY = "profile";

    /** The engine publishes in milliseconds. This only keeps a broken framework from hanging its host. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Container container;

    Solvers(Container container) {
        this.container = container;
    }

    /** A wired profile whose solver is not there yet is being published by another thread. */
    Solver of(String name) {
        return await(() -> {
            ProfileInfo profile = container.service(Catalogue.class).profile(name);
            if (!profile.isWired()) {
                throw new ProfileException("profile " + name + " is not wired: " + String.join("; ", profile.faults()));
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
    private Solver await(Supplier<Optional<Solver>> attempt) {
        Semaphore events = new Semaphore(0);
        ServiceListener listener = event -> events.release();
        BundleContext context = container.context();
        context.addServiceListener(listener);
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        boolean interrupted = false;
        try {
            while (true) {
                Optional<Solver> found = attempt.get();
                if (found.isPresent()) {
                    return found.get();
                }
                try {
                    if (!events.tryAcquire(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                        throw new IllegalStateException(
                                "the engine did not publish a solver within " + PATIENCE.toSeconds() + " s");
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
