package dev.tamis.reader.sif;

import dev.tamis.api.ModelException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** An ELEMENTS or GROUPS part of a file, with continuation cards joined to the cards that they continue. */
record FunctionPart(boolean ofElements, List<Card> temporaries, List<Statement> globals, List<Statement> individuals) {
    /** A card with its continuations. */
    record Statement(List<Card> cards) {
        Card card() {
            return cards.get(0);
        }

        /** Field 7 of every card, as Fortran sees it: in upper case and without blanks. */
        String expression() {
            return cards.stream().map(Statement::expressionOf).collect(Collectors.joining());
        }

        /** The card that holds this position of the expression. */
        Card cardAt(int position) {
            int end = 0;
            for (Card card : cards) {
                end += expressionOf(card).length();
                if (position < end) {
                    return card;
                }
            }
            return cards.get(cards.size() - 1);
        }

        private static String expressionOf(Card card) {
            return card.field(Card.EXPRESSION).replace(" ", "").toUpperCase(Locale.ROOT);
        }
    }

    /** Reads all that follows the data part. */
    static List<FunctionPart> readAll(Deck deck, Warnings warnings) throws IOException, ModelException {
        List<FunctionPart> parts = new ArrayList<>();
        for (Card header = deck.nextPart(); header != null; header = deck.nextPart()) {
            FunctionPart part = new FunctionPart(
                    header.keyword().equals("ELEMENTS"), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
            part.read(deck, warnings);
            parts.add(part);
        }
        return parts;
    }

    private void read(Deck deck, Warnings warnings) throws IOException, ModelException {
        String section = "";
        for (Card card = deck.next(); card != null; card = deck.next()) {
            if (card.isIndicator()) {
                section = card.keyword();
                if (!Set.of("TEMPORARIES", "GLOBALS", "INDIVIDUALS").contains(section)) {
                    throw card.error("'" + section + "' is not TEMPORARIES, GLOBALS, INDIVIDUALS or ENDATA");
                }
                continue;
            }
            switch (section) {
                case "TEMPORARIES" -> temporaries.add(card);
                case "GLOBALS" -> append(globals, card, warnings);
                case "INDIVIDUALS" -> append(individuals, card, warnings);
                default -> warnings.add(card, "a card before the first section of the functions is ignored");
            }
        }
    }

    private static void append(List<Statement> statements, Card card, Warnings warnings) throws ModelException {
        String code = card.code();
        if (card.runsPast(Card.EXPRESSION) && !code.startsWith("G") && !code.startsWith("H")) {
            warnings.add(card, "text beyond column 65 is ignored");
        }
        if (code.length() < 2 || code.charAt(1) != '+') {
            statements.add(new Statement(new ArrayList<>(List.of(card))));
            return;
        }
        Statement last = statements.isEmpty() ? null : statements.get(statements.size() - 1);
        if (last == null || !last.card().code().equals(code.substring(0, 1))) {
            throw card.error(1, "this card must follow the " + code.charAt(0) + " card that it continues");
        }
        last.cards().add(card);
    }
}
