package dev.tamis.engine.profile;

import dev.tamis.engine.wiring.Components;
import dev.tamis.engine.wiring.Keys;
import dev.tamis.engine.wiring.Wiring;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A profile, settled against the components of one moment.
 *
 * @param faults why the definition's keys cannot be wired
 * @param lastGood the latest keys that could be
 * @param wiring what a solve gets: that of the definition, or else of the last good keys, or else nothing
 */
public record Profile(Definition definition, List<String> faults, Optional<Keys> lastGood, Optional<Wiring> wiring) {
    static Profile settle(Definition definition, Optional<Keys> lastGood, Components components) {
        List<String> faults = new ArrayList<>(definition.unreadable());
        Optional<Wiring> own =
                faults.isEmpty() ? Wiring.attempt(definition.keys(), components, faults::addAll) : Optional.empty();
        if (own.isPresent()) {
            return new Profile(definition, List.of(), Optional.of(definition.keys()), own);
        }
        return new Profile(
                definition,
                List.copyOf(faults),
                lastGood,
                lastGood.flatMap(keys -> Wiring.attempt(keys, components, ignored -> {})));
    }

    /** The keys on which a solve's overrides are laid. */
    public Keys servingKeys() {
        return wiring.map(Wiring::keys).orElse(definition.keys());
    }
}
