package dev.tamis.reader.sif;

import dev.tamis.model.graph.ModelBuilder;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** What was read leniently. Each kind is reported once, at its first card, since a loop may repeat it many times. */
final class Warnings {
    private final Map<String, Integer> firstLines = new LinkedHashMap<>();
    private final Set<String> caveats = new HashSet<>();

    void add(Card card, String warning) {
        firstLines.putIfAbsent(warning, card.line());
    }

    /** Adds a warning that changes what an answer means. */
    void addCaveat(Card card, String warning) {
        add(card, warning);
        caveats.add(warning);
    }

    void addTo(ModelBuilder model) {
        firstLines.forEach((warning, line) -> {
            String text = "line " + line + ": " + warning;
            if (caveats.contains(warning)) {
                model.addCaveat(text);
            } else {
                model.addWarning(text);
            }
        });
    }
}
