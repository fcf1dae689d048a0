package dev.tamis.engine;

import dev.tamis.engine.wiring.Keys;
import java.util.Collections;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.ManagedServiceFactory;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;

/** Receives each factory configuration {@code dev.tamis.profile~NAME}, and publishes a solver while it can be wired. */
@Component(
        immediate = true,
        configurationPolicy = ConfigurationPolicy.IGNORE,
        property = Constants.SERVICE_PID + "=" + Engine.FACTORY_PID)
public final class Engine implements ManagedServiceFactory {
    static final String FACTORY_PID = "dev.tamis.profile";

    /** The key by which the author of an update can tell when it has been acted on. */
    private static final String REVISION = "tamis.revision";

    /** What Configuration Admin, File Install and Karaf add to a configuration. */
    private static final List<String> CONTAINER_PREFIXES = List.of("service.", "felix.", "org.apache.karaf.", ".");

    private final Registry registry = new Registry();
    private final Workers workers = new Workers();
    private final Publisher publisher;
    private final ComponentTracker tracker;

    @Activate
    public Engine(BundleContext context) throws InvalidSyntaxException {
        publisher = new Publisher(context, registry, workers);
        tracker = new ComponentTracker(context, registry, publisher::refresh);
        tracker.open();
        publisher.open();
    }

    @Deactivate
    void deactivate() {
        publisher.close();
        tracker.close();
        workers.close();
    }

    @Override
    public String getName() {
        return "Tamis profiles";
    }

    @Override
    public void updated(String pid, Dictionary<String, ?> properties) {
        Map<String, String> keys = new HashMap<>();
        for (String key : Collections.list(properties.keys())) {
            if (CONTAINER_PREFIXES.stream().noneMatch(key::startsWith)) {
                keys.put(key, String.valueOf(properties.get(key)));
            }
        }
        String revision = Objects.requireNonNullElse(keys.remove(REVISION), "");
        registry.define(profileName(pid), new Registry.Profile(new Keys(keys), revision));
        publisher.refresh();
    }

    @Override
    public void deleted(String pid) {
        registry.undefine(profileName(pid));
        publisher.refresh();
    }

    private static String profileName(String pid) {
        return pid.substring(pid.indexOf('~') + 1);
    }
}
