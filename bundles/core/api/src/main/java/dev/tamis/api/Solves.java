package dev.tamis.api;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The solves that are running now, whoever started them. */
@ProviderType
public interface Solves {
    /** In the order in which they began. */
    List<Running> running();

    /** Asks a solve to end as {@link Status#STOPPED}, and tells whether one with this number was running. */
    boolean stop(long id);

    /**
     * A running solve.
     *
     * @param id the number that its {@link Listener#started} received
     * @param latest the last line of its log
     */
    record Running(long id, String problem, String profile, double seconds, Optional<Iteration> latest) {}
}
