package dev.tamis.engine;

import dev.tamis.api.Catalogue;
import dev.tamis.api.ProfileException;
import dev.tamis.engine.wiring.Components;
import dev.tamis.engine.wiring.EngineOptions;
import dev.tamis.engine.wiring.Installed;
import dev.tamis.engine.wiring.Keys;
import dev.tamis.engine.wiring.Nearest;
import dev.tamis.engine.wiring.Roles;
import dev.tamis.engine.wiring.Wiring;
import dev.tamis.spi.Option;
import dev.tamis.spi.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The profiles and components that exist now. Readers take a snapshot, and so never wait or see half a change. */
final class Registry implements Catalogue {
    private final Map<Long, List<Installed>> services = new HashMap<>();
    private volatile Snapshot snapshot = new Snapshot(Map.of(), new Components(List.of()));

    /** A profile's keys, and the revision that its author gave them, or an empty one. */
    record Profile(Keys keys, String revision) {}

    /** Profiles in order of name, and components. */
    record Snapshot(Map<String, Profile> profiles, Components components) {
        Profile profile(String name) {
            Profile profile = profiles.get(name);
            if (profile == null) {
                throw new ProfileException(
                        "no profile is named '" + name + "'" + Nearest.hint(name, profiles.keySet(), "profiles"));
            }
            return profile;
        }

        ProfileInfo describe(String name) {
            Keys keys = profile(name).keys();
            Map<String, String> others = new TreeMap<>(keys.values());
            String description = Objects.requireNonNullElse(others.remove(Keys.DESCRIPTION), "");
            return new ProfileInfo(
                    name, description, Collections.unmodifiableMap(others), Wiring.faults(keys, components));
        }
    }

    Snapshot snapshot() {
        return snapshot;
    }

    synchronized void define(String name, Profile profile) {
        Map<String, Profile> profiles = new TreeMap<>(snapshot.profiles());
        profiles.put(name, profile);
        snapshot = new Snapshot(profiles, snapshot.components());
    }

    synchronized void undefine(String name) {
        Map<String, Profile> profiles = new TreeMap<>(snapshot.profiles());
        profiles.remove(name);
        snapshot = new Snapshot(profiles, snapshot.components());
    }

    /** Sets the components that one service stands for: one for each role that it fills, and none once it is gone. */
    synchronized void install(long serviceId, List<Installed> components) {
        if (components.isEmpty()) {
            services.remove(serviceId);
        } else {
            services.put(serviceId, components);
        }
        List<Installed> all = new ArrayList<>();
        services.values().forEach(all::addAll);
        snapshot = new Snapshot(snapshot.profiles(), new Components(all));
    }

    @Override
    public List<ProfileInfo> profiles() {
        Snapshot now = snapshot;
        return now.profiles().keySet().stream().map(now::describe).toList();
    }

    @Override
    public ProfileInfo profile(String name) {
        return snapshot.describe(name);
    }

    @Override
    public List<ComponentInfo> components() {
        Components now = snapshot.components();
        return Stream.concat(Roles.ALL.stream().map(Role::key), Stream.of(Roles.READER))
                .flatMap(role -> now.of(role).stream())
                .map(Registry::describe)
                .toList();
    }

    @Override
    public List<OptionInfo> solveOptions() {
        return describe("", EngineOptions.SOLVE_WIDE);
    }

    private static ComponentInfo describe(Installed component) {
        return new ComponentInfo(
                component.role(),
                component.name(),
                component.plugin().description(),
                component.bundle(),
                component.version(),
                describe(component.role() + ".", component.plugin().options()));
    }

    private static List<OptionInfo> describe(String prefix, List<Option<?>> options) {
        return options.stream()
                .map(option -> new OptionInfo(
                        prefix + option.name(), option.type(), option.range(), option.defaultText(), option.help()))
                .toList();
    }
}
