package dev.tamis.reader.sif;

import dev.tamis.api.ModelException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Reads the data part into steps, and matches each loop with its end. */
final class Script {
    /** The report allows three. This only keeps the recursion over loops shallow. */
    private static final int DEEPEST_NESTING = 20;

    private final List<Step> steps = new ArrayList<>();
    private final Deque<Step.Loop> open = new ArrayDeque<>();
    private final Warnings warnings;
    private Section section = Section.NAME;

    private Script(Warnings warnings) {
        this.warnings = warnings;
    }

    static List<Step> read(Deck deck, Settings settings, Warnings warnings) throws IOException, ModelException {
        Script script = new Script(warnings);
        deck.open();
        for (Card card = deck.next(); card != null; card = deck.next()) {
            if (card.isIndicator()) {
                script.startSection(card);
            } else {
                script.warnOfLostText(card);
                script.add(settings.applyTo(card));
            }
        }
        script.requireLoopsEnded();
        return script.steps;
    }

    private void startSection(Card card) throws ModelException {
        requireLoopsEnded();
        section = Section.of(card.keyword())
                .orElseThrow(() -> card.error(
                        "'" + card.keyword() + "' is not a section of the data part; a data card starts with a blank"));
    }

    /** Published files rely on these cuts, so they are made, but a new file may not mean them. */
    private void warnOfLostText(Card card) throws ModelException {
        if (card.overflows(4) || card.overflows(6)) {
            warnings.add(card, "a number is cut off where its field of 12 columns ends");
        }
        if (card.isArray() || card.code().startsWith("A")) {
            for (int field : new int[] {2, 3, 5}) {
                if (card.has(field) && card.arrayName(field).hasSurplus()) {
                    warnings.add(
                            card, "an array name ends at its closing bracket, so the rest of its field is ignored");
                }
            }
        }
    }

    private void add(Card card) throws ModelException {
        switch (card.code()) {
            case "DO" -> startLoop(card);
            case "DI" -> setIncrement(card);
            // Published files often name the wrong index on an OD card, and mean the innermost loop.
            case "OD" -> endLoops(card, 1);
            case "ND" -> endLoops(card, open.size());
            default ->
                body().add(Parameters.isAssignment(card) ? new Step.Assignment(card) : new Step.Data(section, card));
        }
    }

    private void startLoop(Card card) throws ModelException {
        if (open.size() == DEEPEST_NESTING) {
            throw card.error(1, "loops are nested more than " + DEEPEST_NESTING + " deep");
        }
        card.required(2);
        open.push(new Step.Loop(card, null, new ArrayList<>()));
    }

    private void setIncrement(Card card) throws ModelException {
        Step.Loop loop = open.poll();
        if (loop == null || !loop.body().isEmpty() || !loop.index().equals(card.field(2))) {
            throw card.error(2, "a DI card must directly follow the DO card of its index");
        }
        open.push(new Step.Loop(loop.card(), card, loop.body()));
    }

    private void endLoops(Card card, int count) {
        if (open.isEmpty()) {
            warnings.add(card, "the end of a loop is ignored, since no loop is open");
            return;
        }
        for (int k = 0; k < count; k++) {
            Step.Loop loop = open.pop();
            body().add(loop);
        }
    }

    private List<Step> body() {
        return open.isEmpty() ? steps : open.element().body();
    }

    private void requireLoopsEnded() throws ModelException {
        if (!open.isEmpty()) {
            throw open.element().card().error(1, "this loop has no OD or ND card before its section ends");
        }
    }
}
