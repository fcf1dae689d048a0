package dev.tamis.reader.sif;

import dev.tamis.api.ModelException;
import java.util.HashMap;
import java.util.Map;

/** The integer parameters, and the arithmetic of the cards that set them. */
final class Integers {
    private final Map<String, Integer> values = new HashMap<>();

    void set(String name, int value) {
        values.put(name, value);
    }

    void forget(String name) {
        values.remove(name);
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    /** The value of the parameter that a field names. */
    int get(Card card, int field) throws ModelException {
        return get(card.required(field), card, field);
    }

    int get(String name, Card card, int field) throws ModelException {
        Integer value = values.get(name);
        if (value == null) {
            throw card.error(field, "the integer parameter '" + name + "' has no value");
        }
        return value;
    }

    /** Runs a card whose code starts with I, other than IR. */
    void assign(Card card) throws ModelException {
        char operation = card.code().charAt(1);
        long left = operation == 'E' ? 0 : get(card, 3);
        long value = switch (operation) {
            case 'E', 'A' -> card.integer(4) + left;
            case 'S' -> card.integer(4) - left;
            case 'M' -> card.integer(4) * left;
            case 'D' -> card.integer(4) / divisor(card, 3);
            case '+' -> left + get(card, 5);
            case '-' -> left - get(card, 5);
            case '*' -> left * get(card, 5);
            case '/' -> left / divisor(card, 5);
            default -> left;
        };
        assign(card, (double) value);
    }

    /** Gives the parameter in field 2 this value, rounded toward zero. */
    void assign(Card card, double value) throws ModelException {
        if (!(Math.abs(value) <= Integer.MAX_VALUE)) {
            throw card.error(2, "the value of '" + card.field(2) + "' does not fit in an integer of 32 bits");
        }
        set(card.required(2), (int) value);
    }

    /** The step of a loop. */
    int stride(Step.Loop loop) throws ModelException {
        Card increment = loop.increment();
        int stride = increment == null ? 1 : get(increment, 3);
        if (increment != null && stride == 0) {
            throw increment.error(3, "the increment is 0, so the loop would never end");
        }
        return stride;
    }

    private long divisor(Card card, int field) throws ModelException {
        int divisor = get(card, field);
        if (divisor == 0) {
            throw card.error(field, "division by '" + card.field(field) + "', which is 0");
        }
        return divisor;
    }
}
