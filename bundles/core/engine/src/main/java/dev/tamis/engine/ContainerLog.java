package dev.tamis.engine;

import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.log.Logger;
import org.osgi.service.log.LoggerFactory;

/** The container's Log Service, when it has one. Its classes are touched only once the service is found. */
final class ContainerLog implements Log {
    private static final String NAME = "dev.tamis";
    private static final String SERVICE = "org.osgi.service.log.LoggerFactory";

    private final BundleContext context;

    private enum Level {
        INFO,
        WARNING
    }

    ContainerLog(BundleContext context) {
        this.context = context;
    }

    @Override
    public void info(String message) {
        write(Level.INFO, message);
    }

    @Override
    public void warn(String message) {
        write(Level.WARNING, message);
    }

    @Override
    public void alert(String message) {
        if (!write(Level.WARNING, message)) {
            System.getLogger(NAME).log(System.Logger.Level.WARNING, message);
        }
    }

    private boolean write(Level level, String message) {
        try {
            ServiceReference<?> reference = context.getServiceReference(SERVICE);
            Object service = reference == null ? null : context.getService(reference);
            if (service == null) {
                return false;
            }
            try {
                Logger logger = ((LoggerFactory) service).getLogger(NAME);
                switch (level) {
                    case INFO -> logger.info("{}", message);
                    case WARNING -> logger.warn("{}", message);
                }
                return true;
            } finally {
                context.ungetService(reference);
            }
        } catch (RuntimeException | LinkageError logIsGoing) {
            // A solve may outlast the log or the engine, and must not fail for it.
            return false;
        }
    }
}
