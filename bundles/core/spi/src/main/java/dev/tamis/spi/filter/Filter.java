package dev.tamis.spi.filter;

import dev.tamis.api.FilterState;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Decides which trial points a driver may move to. */
@ConsumerType
public interface Filter {
    /** Sets the upper bounds from the starting point. It is called once, before anything else. */
    void start(Measures initial);

    /** Judges a trial point, and changes nothing. */
    Verdict judge(Measures current, Measures trial, Prediction prediction);

    /** Learns that the driver moves to a trial point that was accepted with this verdict. */
    default void accept(Measures current, Measures trial, Prediction prediction, Verdict verdict) {
        if (verdict == Verdict.FILTER_STEP) {
            add(current);
        }
    }

    /** Forbids every point that is not clearly better than this one in some measure. */
    void add(Measures point);

    /** Whether the upper bounds and every entry allow the point. */
    boolean admits(Measures point);

    /** The step length below which a line search should give up and turn to restoration. */
    double leastStep(Measures current, Prediction prediction);

    /** Forgets what forbids a point that the driver must move to. A filter may forget more than that. */
    default void unblock(Measures point) {
        if (!admits(point)) {
            clear();
        }
    }

    /** Forgets the entries and keeps the upper bounds. */
    void clear();

    /** Learns that {@link Measure#MERIT} is now another function, as when the barrier parameter changes. */
    default void meritChanged() {
        clear();
    }

    /** The entries and the current point's place among them, for listeners and reports. It changes nothing. */
    default Optional<FilterState> describe(Measures current) {
        return Optional.empty();
    }
}
