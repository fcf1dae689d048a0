package dev.tamis.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** A Gogo session, with Felix's commands for bundles. Gogo runs from the class path, so no other command pays for it. */
final class Gogo implements AutoCloseable {
    /** Bundles find the annotations of their help texts here. */
    static final String SHARED_PACKAGE = "org.apache.felix.service.command;version=1.0.0";

    private final BundleContext context;
    private final BundleActivator runtime = new org.apache.felix.gogo.runtime.activator.Activator();
    private final CommandSession session;

    Gogo(BundleContext context) throws Exception {
        this.context = context;
        runtime.start(context);
        new org.apache.felix.gogo.command.Activator().start(context);
        session = context.getService(context.getServiceReference(CommandProcessor.class))
                .createSession(InputStream.nullInputStream(), open(FileDescriptor.out), open(FileDescriptor.err));
        // Felix has a stop too, for bundles.
        session.put("SCOPE", "tamis:*");
    }

    /** Runs a line and prints its value. Returns the message of its failure. */
    Optional<String> run(String line) {
        try {
            Object value = session.execute(line);
            if (value != null) {
                session.getConsole().println(session.format(value, Converter.INSPECT));
            }
            return Optional.empty();
        } catch (CommandNotFoundException unknown) {
            return Optional.of("unknown command '" + unknown.getCommand() + "'; 'help' lists the commands");
        } catch (Exception failure) {
            String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
            return Optional.of(
                    message.startsWith("Cannot coerce")
                            ? "wrong arguments in '" + line + "'; see 'help " + line.split("\\s", 2)[0] + "'"
                            : message);
        } finally {
            session.getConsole().flush();
        }
    }

    @Override
    public void close() {
        session.close();
        try {
            runtime.stop(context);
        } catch (Exception failure) {
            throw new IllegalStateException("the shell cannot stop: " + failure.getMessage(), failure);
        }
    }

    private static PrintStream open(FileDescriptor descriptor) {
        return new PrintStream(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
    }
}
