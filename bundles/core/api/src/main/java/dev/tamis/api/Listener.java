package dev.tamis.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Follows a solve, on the thread that called it. */
@ConsumerType
@FunctionalInterface
public interface Listener {
    /** Returns false to end the solve as {@link Status#STOPPED}, with the best point seen. */
    boolean proceed(Iteration iteration);

    /** Learns the number by which {@link Solves} knows the solve, before anything else happens. */
    default void started(long id) {}

    /** Receives a remark for the log, such as what presolve removed. */
    default void note(String message) {}
}
