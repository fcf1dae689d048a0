package dev.tamis.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Profile keys overridden for one solve, such as {@code tol}, {@code filter} or {@code filter.margin}. */
public record Options(Map<String, String> values) {
    public Options {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    public static Options none() {
        return new Options(Map.of());
    }

    public Options with(String key, Object value) {
        Map<String, String> changed = new LinkedHashMap<>(values);
        changed.put(key, value.toString());
        return new Options(changed);
    }
}
