package dev.tamis.engine.wiring;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The components that were installed at one moment. Of those with one role and name, only the best ranked counts. */
public final class Components {
    private final Map<String, Map<String, Installed>> byRole = new HashMap<>();

    public Components(Collection<Installed> installed) {
        List<Installed> bestFirst = new ArrayList<>(installed);
        bestFirst.sort(Comparator.comparingInt(Installed::ranking).reversed().thenComparingLong(Installed::serviceId));
        for (Installed component : bestFirst) {
            byRole.computeIfAbsent(component.role(), role -> new TreeMap<>()).putIfAbsent(component.name(), component);
        }
    }

    public Optional<Installed> find(String role, String name) {
        return Optional.ofNullable(byRole.getOrDefault(role, Map.of()).get(name));
    }

    /** The components of a role, in order of name. */
    public List<Installed> of(String role) {
        return List.copyOf(byRole.getOrDefault(role, Map.of()).values());
    }

    List<String> names(String role) {
        return List.copyOf(byRole.getOrDefault(role, Map.of()).keySet());
    }
}
