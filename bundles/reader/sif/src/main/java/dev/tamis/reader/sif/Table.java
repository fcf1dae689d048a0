package dev.tamis.reader.sif;

import dev.tamis.api.ModelException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Things of one kind, by name and in the order of their first mention. */
final class Table<T> {
    private final String kind;
    private final Map<String, T> byName = new HashMap<>();
    private final List<T> inOrder = new ArrayList<>();

    Table(String kind) {
        this.kind = kind;
    }

    @Nullable
    T find(String name) {
        return byName.get(name);
    }

    /** The thing that a field names, which must exist. */
    T require(String name, Card card, int field) throws ModelException {
        T item = byName.get(name);
        if (item == null) {
            throw card.error(field, "there is no " + kind + " named '" + name + "'");
        }
        return item;
    }

    T add(String name, T item) {
        byName.put(name, item);
        inOrder.add(item);
        return item;
    }

    List<T> all() {
        return inOrder;
    }

    int size() {
        return inOrder.size();
    }

    boolean isEmpty() {
        return inOrder.isEmpty();
    }
}
