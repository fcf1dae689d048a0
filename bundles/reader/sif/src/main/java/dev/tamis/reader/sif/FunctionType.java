package dev.tamis.reader.sif;

import dev.tamis.api.ModelException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An element type or a group type: the names of its inputs, and then the function of them. */
final class FunctionType {
    enum Role {
        VARIABLE,
        PARAMETER
    }

    /** A variable or a parameter. Its name is in upper case, since Fortran ignores case. */
    record Input(String name, Role role) {}

    private final Card card;
    private final List<Input> inputs = new ArrayList<>();
    private final List<String> internals = new ArrayList<>();
    private @Nullable Template template;

    /** The type that this card is the first to declare. */
    FunctionType(Card card) {
        this.card = card;
    }

    static String fortranName(Card card, int field) throws ModelException {
        return card.required(field).toUpperCase(Locale.ROOT);
    }

    String name() {
        return card.field(2);
    }

    List<Input> inputs() {
        return inputs;
    }

    List<String> internals() {
        return internals;
    }

    void declare(Role role, Card declaration, int field) throws ModelException {
        String name = fortranName(declaration, field);
        if (inputs.stream().anyMatch(input -> input.name().equals(name))) {
            throw declaration.error(field, "the type '" + name() + "' already has a variable or parameter " + name);
        }
        inputs.add(new Input(name, role));
    }

    /** The position among the inputs of the one that a field names. */
    int position(Role role, Card use, int field) throws ModelException {
        String name = use.required(field);
        for (int position = 0; position < inputs.size(); position++) {
            Input input = inputs.get(position);
            if (input.role() == role && input.name().equalsIgnoreCase(name)) {
                return position;
            }
        }
        throw use.error(
                field, "the type '" + name() + "' has no " + role.name().toLowerCase(Locale.ROOT) + " '" + name + "'");
    }

    boolean isDefined() {
        return template != null;
    }

    void define(Template definition) {
        template = definition;
    }

    Template template() throws ModelException {
        if (template == null) {
            throw card.error(
                    2,
                    "the type '" + name() + "' is used, but no ELEMENTS or GROUPS part defines it;"
                            + " the file may be truncated");
        }
        return template;
    }
}
