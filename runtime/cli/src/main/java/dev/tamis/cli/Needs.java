package dev.tamis.cli;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Tells from a command line's bare words, before it is parsed, which built-in bundles it surely does not need. */
final class Needs {
    private static final List<String> READERS = List.of("nl", "sif", "mod");
    private static final List<String> METHOD_KINDS =
            List.of("driver", "filter", "hessian", "restoration", "subproblem");

    /** What the default profile never calls on for a model in a file, which always has second derivatives. */
    private static final Set<String> OF_OTHER_PROFILES = Set.of(
            "tamis-driver-fils",
            "tamis-driver-ir",
            "tamis-filter-fourmeasure",
            "tamis-filter-slanting",
            "tamis-filter-temporarypair",
            "tamis-hessian-modifiedcholesky",
            "tamis-hessian-quasinewton",
            "tamis-restoration-filtrane",
            "tamis-restoration-irlp",
            "tamis-restoration-snqp");

    private Needs() {}

    /** Whether a bundle, by its artifact's name, can be left out. In doubt it cannot. */
    static boolean isSpare(String artifact, List<String> arguments) {
        String command = arguments.get(0);
        if (command.equals("inspect")) {
            return METHOD_KINDS.stream().anyMatch(kind -> artifact.startsWith("tamis-" + kind + "-"));
        }
        if (OF_OTHER_PROFILES.contains(artifact)) {
            // Naming the default chooses nothing.
            return String.join("\n", arguments)
                    .replaceAll("--profile[\n=]auto(?=\n|$)", "")
                    .lines()
                    .noneMatch(Needs::mayChooseParts);
        }
        if (!command.equals("solve") || !artifact.startsWith("tamis-reader-")) {
            return false;
        }
        List<String> named = READERS.stream()
                .filter(reader -> arguments.stream()
                        .anyMatch(word -> word.toLowerCase(Locale.ROOT).endsWith("." + reader)))
                .toList();
        return !named.isEmpty() && named.stream().noneMatch(reader -> artifact.endsWith("-" + reader));
    }

    /** Short options can be run together, as in {@code -qo KEY=VALUE}. */
    private static boolean mayChooseParts(String word) {
        return word.startsWith("--profile")
                || word.startsWith("--option")
                || (word.startsWith("-") && !word.startsWith("--") && word.contains("o"));
    }
}
