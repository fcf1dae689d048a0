package dev.tamis.itests.swap;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Jar;
import dev.tamis.api.Problem;
import dev.tamis.embedded.Tamis;
import dev.tamis.spi.Plugin;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** What the tests do to a running framework. */
final class Frameworks {
    static final Path ROOT = Path.of(System.getProperty("tamis.root"));

    /** Only so that a hang fails its test and not the whole build. */
    static final Duration PATIENCE = Duration.ofMinutes(4);

    private Frameworks() {}

    static Bundle bundle(Tamis tamis, String symbolicName) {
        return Stream.of(tamis.context().getBundles())
                .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }

    static <S> S service(Tamis tamis, Class<S> type) {
        return tamis.context().getService(tamis.context().getServiceReference(type));
    }

    /** A built-in bundle's jar, under another version. */
    static InputStream release(String symbolicName, String version) throws Exception {
        String file = symbolicName.replace("dev.", "").replace('.', '-') + ".jar";
        try (Jar jar = new Jar(
                ROOT.resolve("runtime/embedded/target/bundles").resolve(file).toFile())) {
            jar.getManifest().getMainAttributes().putValue(Constants.BUNDLE_VERSION, version);
            return bytes(jar);
        }
    }

    /** Builds and starts a bundle of one test package, with further instructions for bnd. */
    static Bundle install(Tamis tamis, String symbolicName, Class<?> member, Map<String, String> instructions)
            throws Exception {
        try (Builder bnd = new Builder()) {
            for (Class<?> type : List.of(member, Problem.class, Plugin.class)) {
                bnd.addClasspath(locationOf(type).toFile());
            }
            bnd.setProperty(Constants.BUNDLE_SYMBOLICNAME, symbolicName);
            bnd.setProperty(Constants.BUNDLE_VERSION, "3.1.4");
            bnd.setProperty("Private-Package", member.getPackageName());
            instructions.forEach(bnd::setProperty);
            return start(tamis, symbolicName, bytes(bnd.build()));
        }
    }

    static Bundle start(Tamis tamis, String location, InputStream content) throws BundleException {
        Bundle bundle = tamis.context().installBundle(location, content);
        bundle.start();
        return bundle;
    }

    static Path locationOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    static void eventually(Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.call()) {
            assertThat(deadline - System.nanoTime())
                    .as("the time left for the condition to hold")
                    .isPositive();
            Thread.sleep(10);
        }
    }

    private static InputStream bytes(Jar jar) throws Exception {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        jar.write(content);
        return new ByteArrayInputStream(content.toByteArray());
    }
}
