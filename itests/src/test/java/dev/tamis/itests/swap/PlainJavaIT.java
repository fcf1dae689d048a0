package dev.tamis.itests.swap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tamis.itests.swap.plain.Program;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program in a JVM of its own, with only what the dependency on {@code tamis-embedded} brings. */
class PlainJavaIT {
    private static final String LIBRARIES =
            "(tamis-(api|model|embedded)|org.apache.felix.framework|org.osgi.service.cm)-.*";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void solvesAndLeavesNothingBehind(boolean shaded) throws Exception {
        List<Path> path = new ArrayList<>();
        try (Stream<Path> jars = Files.list(Frameworks.ROOT.resolve("runtime/cli/target/lib"))) {
            jars.filter(jar -> jar.getFileName().toString().matches(LIBRARIES)).forEach(path::add);
        }
        assertThat(path).hasSize(5);
        Stream<Path> classPath = Stream.concat(
                shaded ? Stream.of(merge(path)) : path.stream(), Stream.of(Frameworks.locationOf(Program.class)));
        Path work = Files.createDirectory(folder.resolve("work"));
        Path output = folder.resolve("output.txt");
        ProcessBuilder java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.io.tmpdir=" + work,
                        "-Dsun.misc.unsafe.memory.access=allow",
                        "-cp",
                        classPath
                                .map(entry -> entry.toAbsolutePath().toString())
                                .collect(Collectors.joining(File.pathSeparator)),
                        Program.class.getName(),
                        Frameworks.ROOT
                                .resolve("examples/paddock.nl")
                                .toAbsolutePath()
                                .toString(),
                        work.toString())
                .directory(work.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        java.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        Process process = java.start();
        try {
            assertThat(process.waitFor(Frameworks.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(output).hasContent("optimal 1200.0000");
        assertThat(work).isEmptyDirectory();
    }

    /** As a shading tool does: the first file of each name counts, and the jars' manifests are lost. */
    private Path merge(List<Path> jars) throws IOException {
        Path merged = folder.resolve("shaded.jar");
        Set<String> names = new HashSet<>(Set.of("META-INF/MANIFEST.MF"));
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(merged))) {
            for (Path jar : jars) {
                try (FileSystem content = FileSystems.newFileSystem(jar);
                        Stream<Path> files = Files.walk(content.getPath("/"))) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        String name = file.toString().substring(1);
                        if (names.add(name)) {
                            out.putNextEntry(new JarEntry(name));
                            Files.copy(file, out);
                        }
                    }
                }
            }
        }
        return merged;
    }
}
