package dev.tamis.engine.solve;

import dev.tamis.api.Point;
import dev.tamis.engine.presolve.Units;
import dev.tamis.spi.Outcome;

/** What comes after a round. */
sealed interface Decision {
    /** The solve ends. */
    record Final(Outcome outcome) implements Decision {}

    /** The driver goes on from a point of the stated problem. */
    record Restart(Point start, boolean isWarm, Units units, String reason) implements Decision {}
}
