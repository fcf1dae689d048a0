package dev.tamis.reader.sif;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Translates a line of free format into cards of fixed format. */
final class FreeFormat {
    /** An underscore stands for an empty string. */
    private static final Pattern STRING = Pattern.compile("_|[^_\\s]+");

    private static final Set<String> OTHER_INDICATORS =
            Set.of("ENDATA", "FREE FORMAT", "FIXED FORMAT", "TEMPORARIES", "GLOBALS", "INDIVIDUALS");

    private static final int[] STARTS = {1, 4, 14, 24, 39, 49};
    private static final int[] WIDTHS = {2, 10, 10, 12, 10, 12};
    private static final int EXPRESSION_WIDTH = 41;

    private FreeFormat() {}

    static List<String> toFixed(String line) {
        int comment = line.indexOf('$');
        List<String> cards = new ArrayList<>();
        for (String piece : (comment < 0 ? line : line.substring(0, comment)).split(";", -1)) {
            String text = piece.strip();
            if (OTHER_INDICATORS.contains(text) || Section.of(text).isPresent()) {
                cards.add(text);
            } else if (!text.isEmpty()) {
                cards.add(layOut(text));
            }
        }
        if (comment >= 0 && !cards.isEmpty()) {
            // The comment may mark the last card as a $-PARAMETER.
            cards.add(cards.remove(cards.size() - 1) + " " + line.substring(comment));
        }
        return cards;
    }

    private static String layOut(String text) {
        List<String> strings = new ArrayList<>();
        for (Matcher matcher = STRING.matcher(text); matcher.find() && strings.size() < STARTS.length; ) {
            strings.add(matcher.group().equals("_") ? "" : matcher.group());
        }
        StringBuilder card = new StringBuilder();
        for (int k = 0; k < strings.size(); k++) {
            String string = strings.get(k);
            int width = k == 3 && strings.size() == 4 ? EXPRESSION_WIDTH : WIDTHS[k];
            card.append(" ".repeat(STARTS[k] - card.length())).append(string, 0, Math.min(width, string.length()));
        }
        return card.toString();
    }
}
