package dev.tamis.reader.sif;

import dev.tamis.api.ModelException;
import java.util.List;
import java.util.Locale;

/**
 * Counts the cards that the loops will run, before any is run, so that a size that is far too large is refused at once.
 * It follows the integer parameters alone, and multiplies out the innermost loops. What it cannot foresee counts as
 * nothing, and is left to the {@link Interpreter}'s own count.
 */
final class Expansion {
    /** Thirty times the cards of a model with 100,000 nonlinear equations, and more than a usual heap can hold. */
    static final long MOST_CARDS = 100_000_000;

    private final Integers integers = new Integers();
    private long cards;

    private Expansion() {}

    static void check(List<Step> steps) throws ModelException {
        new Expansion().follow(steps);
    }

    /** Adds the cards that a loop runs itself, its end included, to a count, and refuses a count past the limit. */
    static long count(long cards, Step.Loop loop, long trips) throws ModelException {
        long total = cards + trips * (loop.body().size() + 1);
        if (total > MOST_CARDS) {
            throw loop.card()
                    .error(
                            5,
                            String.format(
                                    Locale.ROOT,
                                    "with this loop the file expands past the limit of %,d cards",
                                    MOST_CARDS));
        }
        return total;
    }

    private void follow(List<Step> steps) throws ModelException {
        for (Step step : steps) {
            if (step instanceof Step.Loop loop) {
                follow(loop);
            } else if (step instanceof Step.Assignment assignment && isForeseeable(assignment.card())) {
                integers.assign(assignment.card());
            } else {
                forget(step);
            }
        }
    }

    private void follow(Step.Loop loop) throws ModelException {
        Card increment = loop.increment();
        if (!knows(loop.card(), 3) || !knows(loop.card(), 5) || (increment != null && !knows(increment, 3))) {
            forget(loop);
            return;
        }
        int first = integers.get(loop.card(), 3);
        int stride = integers.stride(loop);
        long trips = Step.Loop.trips(first, integers.get(loop.card(), 5), stride);
        cards = count(cards, loop, trips);
        if (loop.body().stream().noneMatch(Step.Loop.class::isInstance)) {
            forget(loop);
            return;
        }
        for (long trip = 0; trip < trips; trip++) {
            integers.set(loop.index(), (int) (first + trip * stride));
            follow(loop.body());
        }
    }

    private boolean isForeseeable(Card card) {
        return switch (card.code()) {
            case "IE" -> true;
            case "IA", "IS", "IM", "ID", "I=" -> knows(card, 3);
            case "I+", "I-", "I*", "I/" -> knows(card, 3) && knows(card, 5);
            default -> false;
        };
    }

    private boolean knows(Card card, int field) {
        return integers.has(card.field(field));
    }

    /** Forgets every integer that a step may set. */
    private void forget(Step step) {
        if (step instanceof Step.Loop loop) {
            integers.forget(loop.index());
            loop.body().forEach(this::forget);
        } else if (step instanceof Step.Assignment assignment
                && assignment.card().code().startsWith("I")) {
            integers.forget(assignment.card().field(2));
        }
    }
}
