package dev.tamis.reader.mod;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Something that is remembered until a {@code let} changes what it was computed from. */
final class Dependency {
    private final Runnable forget;
    private final List<Dependency> dependents = new ArrayList<>();

    /** Whether it has been read since it last changed. If not, nothing that is remembered came from it. */
    private boolean read;

    Dependency(Runnable forget) {
        this.forget = forget;
    }

    void dependOn(Dependency other) {
        other.dependents.add(this);
    }

    void markRead() {
        read = true;
    }

    /** Makes all that depends on this forget. */
    void changed() {
        if (!read || dependents.isEmpty()) {
            return;
        }
        read = false;
        Deque<Dependency> stale = new ArrayDeque<>(dependents);
        while (!stale.isEmpty()) {
            Dependency next = stale.pop();
            next.forget.run();
            if (next.read) {
                next.read = false;
                stale.addAll(next.dependents);
            }
        }
    }
}
