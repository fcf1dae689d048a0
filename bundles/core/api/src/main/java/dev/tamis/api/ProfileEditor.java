package dev.tamis.api;

import java.nio.file.Path;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Edits profiles through Configuration Admin, and returns once the next solve will see the edit. It waits for Configuration
 * Admin's thread, so it must not be called from a service listener or a component's activation.
 */
@ProviderType
public interface ProfileEditor {
    /**
     * Defines or replaces a profile. Keys that cannot be wired stay defined, and take over when their missing parts
     * arrive; until then the profile's last good keys serve.
     *
     * @throws ProfileException saying why the keys cannot be wired
     */
    void define(String name, Map<String, String> keys);

    /**
     * Defines a profile from a {@code .cfg} file, and returns its name, which is the file's.
     *
     * @throws ProfileException naming the file, and the line and key of each fault
     */
    String load(Path file);

    /**
     * Changes some keys of a profile. An empty value removes its key, and a role that gets another component loses its
     * options.
     *
     * @throws ProfileException when the result could not be wired; nothing is changed then
     */
    void set(String name, Map<String, String> changes);

    /** Deletes a profile's configuration, if it has one. A profile that a bundle carries returns to the bundle's keys. */
    void reset(String name);

    /** Resets the profile that {@link #load} would define from this file, which need not exist. */
    void unload(Path file);
}
