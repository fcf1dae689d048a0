package dev.tamis.embedded;

import dev.tamis.api.ProfileEditor;
import dev.tamis.api.ProfileException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps profiles in step with a {@code .cfg} file, or with those of a folder. It polls, because that works on every file
 * system and however an editor saves.
 */
final class ProfileWatch {
    private static final Duration PERIOD = Duration.ofMillis(200);
    private static final String EXTENSION = ".cfg";

    private final Path watched;
    private final Supplier<ProfileEditor> editor;
    private final Consumer<String> faults;
    private final CountDownLatch closing = new CountDownLatch(1);
    private final Thread thread = new Thread(this::poll, "tamis-profile-watch");
    private final Map<Path, Stamp> loaded = new HashMap<>();
    private Map<Path, Stamp> lastSeen = Map.of();

    private record Stamp(
            FileTime modified, long size, @Nullable Object identity) {}

    ProfileWatch(Path watched, Supplier<ProfileEditor> editor, Consumer<String> faults) {
        this.watched = watched;
        this.editor = editor;
        this.faults = faults;
    }

    /** Loads the files that are there now, on the calling thread. */
    void open() {
        if (!Files.exists(watched)) {
            throw new ProfileException(watched + ": no such file or folder");
        }
        lastSeen = look().orElseThrow(() -> new ProfileException(watched + ": cannot be read"));
        lastSeen.forEach(this::load);
        thread.setDaemon(true);
        thread.start();
    }

    void close() {
        closing.countDown();
        try {
            if (!Thread.currentThread().equals(thread)) {
                thread.join();
            }
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }

    private void poll() {
        try {
            while (!closing.await(PERIOD.toMillis(), TimeUnit.MILLISECONDS)) {
                look().ifPresent(this::takeUp);
            }
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
    }

    /** A file counts once it looks the same twice running, so that one in the middle of being saved is passed over. */
    private void takeUp(Map<Path, Stamp> now) {
        for (Path file : List.copyOf(loaded.keySet())) {
            if (!now.containsKey(file) && !lastSeen.containsKey(file)) {
                loaded.remove(file);
                edit(() -> editor.get().unload(file));
            }
        }
        now.forEach((file, stamp) -> {
            if (stamp.equals(lastSeen.get(file)) && !stamp.equals(loaded.get(file))) {
                load(file, stamp);
            }
        });
        lastSeen = now;
    }

    private void load(Path file, Stamp stamp) {
        loaded.put(file, stamp);
        edit(() -> editor.get().load(file));
    }

    private void edit(Runnable edit) {
        try {
            edit.run();
        } catch (ProfileException | IllegalStateException | UncheckedIOException refused) {
            faults.accept(String.valueOf(refused.getMessage()));
        }
    }

    /** Nothing when the files cannot be examined, as when one is renamed meanwhile. */
    private Optional<Map<Path, Stamp>> look() {
        boolean isFolder = Files.isDirectory(watched);
        try (Stream<Path> files = isFolder ? Files.list(watched).filter(ProfileWatch::isProfile) : Stream.of(watched)) {
            Map<Path, Stamp> stamps = new TreeMap<>();
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
                stamps.put(file, new Stamp(facts.lastModifiedTime(), facts.size(), facts.fileKey()));
            }
            return Optional.of(stamps);
        } catch (IOException | UncheckedIOException changing) {
            return Optional.empty();
        }
    }

    private static boolean isProfile(Path file) {
        String name = file.getFileName().toString();
        return name.toLowerCase(Locale.ROOT).endsWith(EXTENSION) && !name.startsWith(".");
    }
}
