package dev.tamis.engine.wiring;

import java.util.Map;

/** What a running solve sees of the changes around it. */
public interface Rewiring {
    /** A number that rises with every change of a profile or component. It is cheap to ask for. */
    long revision();

    /**
     * The solve's profile as it now stands, with the solve's overrides.
     *
     * @throws dev.tamis.api.ProfileException when that cannot be wired
     */
    Wiring current();

    Components components();

    /** The wiring of each profile that has one, in order of name. */
    Map<String, Wiring> profiles();

    /** Waits until the revision is no longer {@code seen}, for at most this long. */
    void awaitChange(long seen, long nanoseconds) throws InterruptedException;
}
