package dev.tamis.engine;

import dev.tamis.api.Catalogue;
import dev.tamis.api.Models;
import dev.tamis.api.Solver;
import dev.tamis.engine.wiring.Wiring;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/**
 * Keeps the engine's services in step with the registry. Registering a service runs other bundles' listeners, so no lock
 * is held meanwhile: one thread publishes at a time, and goes round again for changes that others made.
 */
final class Publisher {
    private static final String PROFILE = "profile";

    /** The catalogue's property that lists NAME@REVISION for each profile whose solver is up to date. */
    private static final String REVISIONS = "revisions";

    private final BundleContext context;
    private final Registry registry;
    private final Executor workers;
    private final Map<String, ServiceRegistration<Solver>> solvers = new HashMap<>();

    /** Starts at one, so that nothing is published before {@link #open()}. */
    private final AtomicInteger requests = new AtomicInteger(1);

    private @Nullable ServiceRegistration<Catalogue> catalogue;
    private @Nullable ServiceRegistration<Models> models;
    private volatile boolean closed;

    Publisher(BundleContext context, Registry registry, Executor workers) {
        this.context = context;
        this.registry = registry;
        this.workers = workers;
    }

    void open() {
        models = context.registerService(Models.class, new ModelFiles(registry), null);
        catalogue = context.registerService(Catalogue.class, registry, null);
        publishUntilCurrent();
    }

    void refresh() {
        if (requests.getAndIncrement() == 0) {
            publishUntilCurrent();
        }
    }

    void close() {
        closed = true;
        refresh();
    }

    private void publishUntilCurrent() {
        int served;
        do {
            served = requests.get();
            try {
                publish();
            } catch (IllegalStateException stopped) {
                // The engine's bundle stopped meanwhile, and the framework has withdrawn its services.
                if (!closed) {
                    requests.set(0);
                    throw stopped;
                }
            }
        } while (requests.addAndGet(-served) > 0);
    }

    private void publish() {
        if (closed) {
            withdrawAll();
            return;
        }
        Registry.Snapshot now = registry.snapshot();
        Set<String> wired = new HashSet<>();
        List<String> revisions = new ArrayList<>();
        now.profiles().forEach((name, profile) -> {
            revisions.add(name + "@" + profile.revision());
            if (Wiring.faults(profile.keys(), now.components()).isEmpty()) {
                wired.add(name);
            }
        });
        for (String name : List.copyOf(solvers.keySet())) {
            if (!wired.contains(name)) {
                Objects.requireNonNull(solvers.remove(name)).unregister();
            }
        }
        for (String name : wired) {
            solvers.computeIfAbsent(name, this::register);
        }
        if (catalogue != null) {
            catalogue.setProperties(FrameworkUtil.asDictionary(Map.of(REVISIONS, revisions.toArray(new String[0]))));
        }
    }

    private ServiceRegistration<Solver> register(String name) {
        return context.registerService(
                Solver.class,
                new ProfileSolver(name, registry, workers),
                FrameworkUtil.asDictionary(Map.of(PROFILE, name)));
    }

    private void withdrawAll() {
        solvers.values().forEach(ServiceRegistration::unregister);
        solvers.clear();
        if (catalogue != null && models != null) {
            catalogue.unregister();
            models.unregister();
        }
        catalogue = null;
        models = null;
    }
}
