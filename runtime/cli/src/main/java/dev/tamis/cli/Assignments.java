package dev.tamis.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads {@code KEY=VALUE} arguments. */
final class Assignments {
    private Assignments() {}

    /** The pairs in the order given; a later value replaces an earlier one. */
    static Map<String, String> parse(String flag, List<String> arguments) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String argument : arguments) {
            int equals = argument.indexOf('=');
            if (equals < 0 || argument.substring(0, equals).isBlank()) {
                throw new UsageException(flag + " takes KEY=VALUE, not '" + argument + "'");
            }
            values.put(
                    argument.substring(0, equals).strip(),
                    argument.substring(equals + 1).strip());
        }
        return values;
    }
}
