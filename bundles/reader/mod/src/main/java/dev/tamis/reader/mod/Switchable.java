package dev.tamis.reader.mod;

import java.util.HashSet;
import java.util.Set;

/** An entity whose members a command takes out of the solver's hands: by {@code fix} or by {@code drop}. */
abstract class Switchable extends Entity {
    private boolean allOff;
    private final Set<Object> exceptions = new HashSet<>();

    Switchable(Heading heading) {
        super(heading);
    }

    final boolean isOff(Object key) {
        return allOff != exceptions.contains(key);
    }

    final void switchAll(boolean off) {
        allOff = off;
        exceptions.clear();
    }

    final void switchOne(Object key, boolean off, Place place) {
        indexOf(key, place);
        if (off == allOff) {
            exceptions.remove(key);
        } else {
            exceptions.add(key);
        }
    }

    /** The suffixes that compare a value with its bounds. */
    static double bounded(String suffix, double lower, double value, double upper) {
        return switch (suffix) {
            case "lb" -> lower;
            case "ub" -> upper;
            case "lslack" -> value - lower;
            case "uslack" -> upper - value;
            case "slack" -> Math.min(value - lower, upper - value);
            default -> value;
        };
    }
}
