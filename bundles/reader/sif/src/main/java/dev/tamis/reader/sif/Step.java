package dev.tamis.reader.sif;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A step of the data part, which is a small program. */
sealed interface Step {
    /** A card that gives a parameter a value. */
    record Assignment(Card card) implements Step {}

    /** A card that adds to the model. */
    record Data(Section section, Card card) implements Step {}

    /** A DO card, its DI card if it has one, and the steps up to its end. */
    record Loop(Card card, @Nullable Card increment, List<Step> body) implements Step {
        String index() {
            return card.field(2);
        }

        /** How many values lie from the first to the last. */
        static long trips(long first, long last, long stride) {
            return Math.max(0, Math.floorDiv(last - first, stride) + 1);
        }
    }
}
