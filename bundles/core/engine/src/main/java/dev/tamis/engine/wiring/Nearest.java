package dev.tamis.engine.wiring;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a user probably meant. */
public final class Nearest {
    private Nearest() {}

    /** "; did you mean X?" when some name is near, or else "; " with the label and every name. */
    public static String hint(String typed, Collection<String> names, String label) {
        return among(typed, names).map(name -> "; did you mean " + name + "?").orElseGet(() -> listing(names, label));
    }

    static String listing(Collection<String> names, String label) {
        return "; " + label + ": " + (names.isEmpty() ? "none" : String.join(", ", names));
    }

    /** The name that needs the fewest edits, if they change at most a third of it or one name starts the other. */
    static Optional<String> among(String typed, Collection<String> names) {
        String word = typed.toLowerCase(Locale.ROOT);
        String best = null;
        int fewest = Integer.MAX_VALUE;
        for (String name : names) {
            String other = name.toLowerCase(Locale.ROOT);
            int edits = edits(word, other);
            boolean near = edits <= Math.max(1, other.length() / 3)
                    || word.startsWith(other)
                    || (word.length() >= 3 && other.startsWith(word));
            if (near && edits < fewest) {
                best = name;
                fewest = edits;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Insertions, deletions, substitutions and swaps of neighbours. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int substitution = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(substitution, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
