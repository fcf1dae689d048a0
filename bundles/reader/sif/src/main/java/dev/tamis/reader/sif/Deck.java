package dev.tamis.reader.sif;

import dev.tamis.api.ModelException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cards of a file in fixed format, without comment cards and blank lines. */
final class Deck {
    private final Lines lines;
    private final Deque<String> translated = new ArrayDeque<>();
    private boolean free;

    Deck(Lines lines) {
        this.lines = lines;
    }

    /** Reads the NAME card, which must be the first. */
    void open() throws IOException, ModelException {
        String text = nextText();
        if (text == null || !opens(text, "NAME")) {
            throw lines.error("a SIF file starts with a NAME card, but this one "
                    + (text == null ? "has no cards" : "starts with something else"));
        }
    }

    /** The next card of the present part, or null once its ENDATA card has been read. */
    @Nullable
    Card next() throws IOException, ModelException {
        while (true) {
            String text = nextText();
            if (text == null) {
                throw lines.error("the file ends before ENDATA, so it may be truncated");
            }
            Card card = Card.of(lines.file(), lines.number(), text);
            switch (card.isIndicator() ? card.keyword() : "") {
                case "FREE FORMAT" -> free = true;
                case "FIXED FORMAT" -> free = false;
                case "ENDATA" -> {
                    free = false;
                    return null;
                }
                default -> {
                    return card;
                }
            }
        }
    }

    /** Passes over whatever lies between parts, such as Fortran source, to the next ELEMENTS or GROUPS card. */
    @Nullable
    Card nextPart() throws IOException, ModelException {
        for (String text = nextText(); text != null; text = nextText()) {
            if (opens(text, "ELEMENTS") || opens(text, "GROUPS")) {
                return Card.of(lines.file(), lines.number(), text.split("\\s", 2)[0]);
            }
        }
        return null;
    }

    private static boolean opens(String text, String keyword) {
        return text.startsWith(keyword)
                && (text.length() == keyword.length() || Character.isWhitespace(text.charAt(keyword.length())));
    }

    private @Nullable String nextText() throws IOException, ModelException {
        while (translated.isEmpty()) {
            String text = lines.next();
            if (text == null) {
                return null;
            }
            if (!text.isEmpty() && text.charAt(0) != '*' && !text.stripLeading().startsWith("$")) {
                translated.addAll(free ? FreeFormat.toFixed(text) : List.of(text));
            }
        }
        return translated.remove();
    }
}
