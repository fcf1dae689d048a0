package dev.tamis.itests.swap;

import dev.tamis.api.Iteration;
import dev.tamis.api.Listener;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Acts once, on the solving thread, at the first line of the log that a test picks. */
final class Moment implements Listener {
    final List<String> notes = new ArrayList<>();
    final List<Iteration> lines = new ArrayList<>();
    private final Predicate<Iteration> picks;
    private final Action action;
    private boolean hasActed;

    interface Action {
        void run() throws Exception;
    }

    Moment(Predicate<Iteration> picks, Action action) {
        this.picks = picks;
        this.action = action;
    }

    static Moment at(int iteration, Action action) {
        return new Moment(line -> line.number() == iteration, action);
    }

    @Override
    public boolean proceed(Iteration line) {
        lines.add(line);
        if (!hasActed && picks.test(line)) {
            hasActed = true;
            try {
                action.run();
            } catch (Exception failure) {
                throw new IllegalStateException(failure);
            }
        }
        return true;
    }

    @Override
    public void note(String message) {
        notes.add(message);
    }
}
