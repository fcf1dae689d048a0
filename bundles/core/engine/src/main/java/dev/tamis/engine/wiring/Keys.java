package dev.tamis.engine.wiring;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The keys of a profile, in order of name, and the rules for laying others on top. */
public record Keys(Map<String, String> values) {
    public static final String DESCRIPTION = "description";

    public Keys {
        Map<String, String> stripped = new TreeMap<>();
        values.forEach((key, value) -> stripped.put(key.strip(), value.strip()));
        values = Collections.unmodifiableMap(stripped);
    }

    /** The keys that bear on a solve: all but the description. */
    public Map<String, String> settings() {
        Map<String, String> settings = new TreeMap<>(values);
        settings.remove(DESCRIPTION);
        return Collections.unmodifiableMap(settings);
    }

    /** A role that gets another component loses its options, which belonged to the old one. */
    public Keys overriddenBy(Keys overrides) {
        return under(overrides, role -> !Objects.equals(overrides.values.get(role), values.get(role)));
    }

    /** A role that a nested solve names starts from its defaults, even when the component is the same. */
    Keys nested(Map<String, String> overrides) {
        return under(new Keys(overrides), role -> true);
    }

    private Keys under(Keys overrides, Predicate<String> losesOptions) {
        Map<String, String> merged = new HashMap<>(values);
        for (String role : Roles.KEYS) {
            if (overrides.values.containsKey(role) && losesOptions.test(role)) {
                merged.keySet().removeIf(key -> key.startsWith(role + "."));
            }
        }
        merged.putAll(overrides.values);
        return new Keys(merged);
    }
}
