package dev.tamis.engine;

import dev.tamis.engine.profile.Registry;
import dev.tamis.engine.wiring.Installed;
import dev.tamis.engine.wiring.Origin;
import dev.tamis.engine.wiring.Roles;
import dev.tamis.spi.Plugin;
import dev.tamis.spi.reader.ModelReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.Constants;
import org.osgi.framework.Filter;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.util.tracker.ServiceTracker;

/** Follows the named components of every role into the registry, and tells it when their bundles stop. */
final class ComponentTracker extends ServiceTracker<Plugin, Plugin> implements SynchronousBundleListener {
    private static final Map<String, String> ROLES_BY_INTERFACE = rolesByInterface();

    private final Registry registry;
    private final Runnable onChange;
    private final Log log;
    private final Map<Bundle, Origin> origins = new ConcurrentHashMap<>();

    ComponentTracker(BundleContext context, Registry registry, Runnable onChange, Log log)
            throws InvalidSyntaxException {
        super(context, namedComponents(context), null);
        this.registry = registry;
        this.onChange = onChange;
        this.log = log;
    }

    @Override
    public void bundleChanged(BundleEvent event) {
        if (event.getType() == BundleEvent.STOPPING) {
            depart(event.getBundle());
        }
    }

    private void depart(Bundle bundle) {
        Origin origin = origins.remove(bundle);
        if (origin != null) {
            registry.depart(origin);
            onChange.run();
        }
    }

    private static Map<String, String> rolesByInterface() {
        Map<String, String> roles = new HashMap<>();
        Roles.ALL.forEach(role -> roles.put(role.service().getName(), role.key()));
        roles.put(ModelReader.class.getName(), Roles.READER);
        return roles;
    }

    private static Filter namedComponents(BundleContext context) throws InvalidSyntaxException {
        String interfaces = String.join(")(objectClass=", ROLES_BY_INTERFACE.keySet());
        return context.createFilter("(&(" + Plugin.NAME + "=*)(|(objectClass=" + interfaces + ")))");
    }

    @Override
    public @Nullable Plugin addingService(ServiceReference<Plugin> reference) {
        Plugin plugin = context.getService(reference);
        if (plugin == null) {
            return null;
        }
        try {
            // Every listing and check asks these, so a component that fails here is turned away at the door.
            Objects.requireNonNull(plugin.description(), "description");
            Objects.requireNonNull(plugin.options(), "options");
        } catch (RuntimeException | LinkageError | AssertionError failure) {
            context.ungetService(reference);
            log.alert(plugin.getClass().getName() + " of the bundle " + reference.getBundle()
                    + " is left out, because it cannot describe itself: " + failure);
            return null;
        }
        modifiedService(reference, plugin);
        return plugin;
    }

    @Override
    public void modifiedService(ServiceReference<Plugin> reference, Plugin plugin) {
        Bundle bundle = reference.getBundle();
        List<Installed> components = new ArrayList<>();
        for (String type : (String[]) reference.getProperty(Constants.OBJECTCLASS)) {
            String role = ROLES_BY_INTERFACE.get(type);
            if (role != null && bundle != null) {
                components.add(new Installed(
                        role,
                        String.valueOf(reference.getProperty(Plugin.NAME)),
                        plugin,
                        reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking ? ranking : 0,
                        id(reference),
                        origins.computeIfAbsent(bundle, ComponentTracker::newOrigin)));
            }
        }
        registry.install(id(reference), components);
        onChange.run();
    }

    @Override
    public void removedService(ServiceReference<Plugin> reference, Plugin plugin) {
        // Declarative Services may hear of the stop first, and withdraw the bundle's components one by one.
        Bundle bundle = reference.getBundle();
        if (bundle != null && bundle.getState() == Bundle.STOPPING) {
            depart(bundle);
        }
        registry.install(id(reference), List.of());
        onChange.run();
        context.ungetService(reference);
    }

    private static Origin newOrigin(Bundle bundle) {
        return new Origin(
                String.valueOf(bundle.getSymbolicName()), bundle.getVersion().toString());
    }

    private static long id(ServiceReference<?> reference) {
        return (Long) reference.getProperty(Constants.SERVICE_ID);
    }
}
