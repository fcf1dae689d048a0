package dev.tamis.engine.solve;

import dev.tamis.api.ProfileException;
import dev.tamis.api.Result;
import dev.tamis.api.Status;
import dev.tamis.engine.wiring.EngineOptions;
import dev.tamis.engine.wiring.Installed;
import dev.tamis.engine.wiring.Origin;
import dev.tamis.engine.wiring.Rewiring;
import dev.tamis.engine.wiring.Wiring;
import dev.tamis.spi.Outcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decides when one solve changes its wiring, and to what, and keeps the record for its result. */
public final class Swaps {
    /** How often a waiting solve looks whether it should stop. */
    public static final long GLANCE_NANOSECONDS = 50_000_000;

    private final Rewiring source;
    private final Consumer<String> log;
    private final List<Installed> everUsed = new ArrayList<>();
    private final List<Installed> inUse = new ArrayList<>();
    private final List<Result.Swap> history = new ArrayList<>();
    private Wiring wiring;
    private long seen;
    private boolean isDue;
    private @Nullable Wiring next;
    private String lastRefusal = "";
    private int iterationOfLastSwap = -1;

    /** The wiring is that of the source at the revision {@code seen}, or at a later one. */
    public Swaps(Wiring wiring, long seen, Rewiring source, Consumer<String> log) {
        this.wiring = wiring;
        this.seen = seen;
        this.source = source;
        this.log = log;
        wiring.parts().values().forEach(this::use);
    }

    Wiring wiring() {
        return wiring;
    }

    Map<String, Wiring> profiles() {
        return source.profiles();
    }

    /** Learns of a component that the solve depends on. Those of nested solves are known only once they are made. */
    synchronized void use(Installed component) {
        addOnce(component, inUse);
        addOnce(component, everUsed);
        isDue |= component.origin().isGone();
    }

    /** Whether the driver must make way. While nothing changes, this costs one read of the revision. */
    boolean isDue(Monitor monitor) {
        long revision = source.revision();
        if (revision == seen || isDue) {
            return isDue;
        }
        isDue = departed().isPresent();
        // Each wiring gets an iteration, so that no stream of edits can keep a solve from moving.
        if (!isDue && monitor.iterations() > iterationOfLastSwap) {
            seen = revision;
            next = isLive() ? changed(monitor).orElse(null) : null;
            isDue = next != null;
        }
        return isDue;
    }

    /** Whether a run ended only because of a swap, or failed when its code was taken away. */
    boolean overrules(Outcome outcome) {
        return isDue
                ? !outcome.status().isSolved()
                : outcome.status() == Status.ERROR && departed().isPresent();
    }

    /** Moves to the next wiring. Returns false when the solve must end, and the monitor then has the reason. */
    boolean advance(Monitor monitor) {
        if (monitor.ending().isPresent()) {
            return false;
        }
        Optional<Origin> departed = departed();
        Optional<Wiring> found =
                departed.isPresent() ? awaitReplacement(departed.get(), monitor) : Optional.ofNullable(next);
        if (found.isEmpty()) {
            return false;
        }
        List<String> changes = changesTo(found.get());
        departed.ifPresent(origin -> changes.add(0, "the bundle " + origin + " went away"));
        Result.Swap swap = new Result.Swap(monitor.iterations(), String.join("; ", changes));
        history.add(swap);
        tell("swap at iteration " + swap.iteration() + ": " + swap.description(), monitor);
        iterationOfLastSwap = swap.iteration();
        wiring = found.get();
        next = null;
        isDue = false;
        inUse.clear();
        wiring.parts().values().forEach(this::use);
        return true;
    }

    private Optional<Wiring> awaitReplacement(Origin departed, Monitor monitor) {
        double patience = wiring.get(EngineOptions.SWAP_WAIT);
        double deadline = monitor.seconds() + patience;
        boolean isFirstLook = true;
        while (!monitor.isStopRequested()) {
            seen = source.revision();
            Optional<Wiring> replacement =
                    isLive() ? current().or(this::sameKeys) : sameKeys().or(this::current);
            if (replacement.isPresent()) {
                return replacement;
            }
            if (monitor.seconds() >= deadline) {
                monitor.stop("the bundle " + departed + " went away, and nothing replaced it within swap_wait = "
                        + patience + " s");
                break;
            }
            if (isFirstLook) {
                tell(
                        "the bundle " + departed + " went away; waiting up to " + patience + " s for a replacement",
                        monitor);
                isFirstLook = false;
            }
            try {
                source.awaitChange(seen, GLANCE_NANOSECONDS);
            } catch (InterruptedException stop) {
                Thread.currentThread().interrupt();
            }
        }
        return Optional.empty();
    }

    /** The solve's own overrides may not suit the changed profile, and nothing else would say so. */
    private Optional<Wiring> changed(Monitor monitor) {
        try {
            return Optional.of(source.current()).filter(Swaps::isWhole).filter(this::differs);
        } catch (ProfileException unwired) {
            String reason = String.valueOf(unwired.getMessage()).replace("\n", "; ");
            if (!reason.equals(lastRefusal)) {
                tell("the solve keeps its parts, because of " + reason, monitor);
            }
            lastRefusal = reason;
            return Optional.empty();
        }
    }

    private Optional<Wiring> current() {
        try {
            return Optional.of(source.current()).filter(Swaps::isWhole);
        } catch (ProfileException unwired) {
            return Optional.empty();
        }
    }

    private Optional<Wiring> sameKeys() {
        return Wiring.attempt(wiring.keys(), source.components(), faults -> {}).filter(Swaps::isWhole);
    }

    /** A bundle is marked as gone a moment before the registry drops its components. */
    private static boolean isWhole(Wiring candidate) {
        return candidate.parts().values().stream()
                .noneMatch(part -> part.origin().isGone());
    }

    private boolean isLive() {
        return wiring.get(EngineOptions.SWAP) == EngineOptions.SwapRule.LIVE;
    }

    private synchronized Optional<Origin> departed() {
        return inUse.stream().map(Installed::origin).filter(Origin::isGone).findFirst();
    }

    private boolean differs(Wiring candidate) {
        return !changesTo(candidate).isEmpty();
    }

    /** The keys that change, and the components that another of the same name replaces. */
    private synchronized List<String> changesTo(Wiring candidate) {
        Map<String, String> before = wiring.keys().settings();
        Map<String, String> after = candidate.keys().settings();
        Set<String> keys = new TreeSet<>(before.keySet());
        keys.addAll(after.keySet());
        List<String> changes = new ArrayList<>();
        for (String key : keys) {
            if (!Objects.equals(before.get(key), after.get(key))) {
                changes.add(key + ": " + before.getOrDefault(key, "unset") + " -> " + after.getOrDefault(key, "unset"));
            }
        }
        for (Installed old : inUse) {
            candidate
                    .components()
                    .find(old.role(), old.name())
                    .filter(successor -> !successor.isSameAs(old))
                    .ifPresent(successor -> changes.add(old.title() + " now comes from " + successor.origin()));
        }
        return changes;
    }

    private void tell(String message, Monitor monitor) {
        monitor.note(message);
        log.accept(message);
    }

    private static void addOnce(Installed component, List<Installed> known) {
        for (Installed other : known) {
            if (other.isSameAs(component)) {
                return;
            }
        }
        known.add(component);
    }

    Map<String, String> components() {
        Map<String, String> names = new LinkedHashMap<>();
        wiring.parts().forEach((role, part) -> names.put(role, part.name()));
        return Collections.unmodifiableMap(names);
    }

    synchronized List<Result.Part> parts() {
        List<Result.Part> parts = new ArrayList<>();
        for (Installed part : everUsed) {
            parts.add(new Result.Part(
                    part.role(),
                    part.name(),
                    part.origin().bundle(),
                    part.origin().version()));
        }
        return Collections.unmodifiableList(parts);
    }

    List<Result.Swap> history() {
        return List.copyOf(history);
    }
}
