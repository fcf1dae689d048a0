package dev.tamis.engine.profile;

import dev.tamis.engine.wiring.Keys;
import java.util.List;

/**
 * A profile's keys as one source gives them.
 *
 * @param revision the value by which the author of a configuration knows it again, or an empty one
 * @param unreadable why the source's file gave no keys; empty when it did
 */
public record Definition(Keys keys, String revision, List<String> unreadable) {
    public Definition(Keys keys, String revision) {
        this(keys, revision, List.of());
    }
}
