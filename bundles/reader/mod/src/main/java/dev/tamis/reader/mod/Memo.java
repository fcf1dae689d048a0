package dev.tamis.reader.mod;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;

/** The values that a definition has given, by subscript. Each is computed when it is first needed. */
final class Memo<T> {
    /** A recurrence that is this deep is worked out in order from its far end, so that its length needs no stack. */
    private static final int DEEP_RECURRENCE = 100;

    private final Entity entity;
    private final BiFunction<Object, Place, T> rule;
    private Map<Object, T> known = new HashMap<>();
    private int depth;
    private Object outermost = Tuple.EMPTY;

    Memo(Entity entity, BiFunction<Object, Place, T> rule) {
        this.entity = entity;
        this.rule = rule;
    }

    T get(Object key, Place place) {
        T value = known.get(key);
        if (value != null) {
            return value;
        }
        int index = entity.indexOf(key, place);
        if (depth++ == 0) {
            outermost = key;
        }
        try {
            entity.limits().descend(entity.nesting(), entity);
            if (depth == DEEP_RECURRENCE) {
                fillUpTo(index, place);
            }
            value = rule.apply(key, place);
        } finally {
            entity.limits().ascend(entity.nesting());
            depth--;
        }
        known.put(key, value);
        return value;
    }

    void forget() {
        if (!known.isEmpty()) {
            known = new HashMap<>();
        }
    }

    void forget(Object key) {
        known.remove(key);
    }

    private void fillUpTo(int index, Place place) {
        Members domain = entity.domain();
        Limits.requireMembers(domain.size(), entity.place());
        int step = domain.indexOf(outermost) >= index ? 1 : -1;
        for (int k = step > 0 ? 0 : domain.size() - 1; k != index; k += step) {
            get(domain.get(k), place);
        }
    }
}
