package dev.tamis.reader.sif;

import dev.tamis.api.ModelException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;

/** The cards marked {@code $-PARAMETER}, and the values that the user gives in place of theirs. */
final class Settings {
    private final Map<String, String> given;
    private final Map<String, String> values = new LinkedHashMap<>();

    Settings(Map<String, String> given) {
        this.given = given;
    }

    /** The card, with the user's value if it is a marked card that the user has set. */
    Card applyTo(Card card) throws ModelException {
        boolean integer = card.code().equals("IE");
        if (!card.isMarkedAsParameter() || !(integer || card.code().equals("RE"))) {
            return card;
        }
        String name = card.required(2);
        String value = given.get(name);
        if (value == null) {
            values.put(name, card.field(4));
            return card;
        }
        OptionalDouble number = Numbers.parse(value);
        if (number.isEmpty() || (integer && !Numbers.isInteger(number.getAsDouble()))) {
            throw card.error(
                    4,
                    "the parameter " + name + " takes " + (integer ? "an integer of 32 bits" : "a finite number")
                            + ", not '" + value + "'");
        }
        values.put(name, value.strip());
        return card.withValue(value.strip());
    }

    void requireAllKnown(Path file) throws ModelException {
        Set<String> unknown = new TreeSet<>(given.keySet());
        unknown.removeAll(values.keySet());
        if (!unknown.isEmpty()) {
            throw new ModelException(file + ": there is no $-PARAMETER named " + String.join(" or ", unknown)
                    + "; the model has " + (values.isEmpty() ? "none" : String.join(", ", values.keySet())));
        }
    }

    /** The values in force, in the file's order. */
    Map<String, String> values() {
        return values;
    }
}
