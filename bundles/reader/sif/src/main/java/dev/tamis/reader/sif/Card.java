package dev.tamis.reader.sif;

import dev.tamis.api.ModelException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One line of a file, cut into its fields, which are numbered from 1 as in the SIF report. */
final class Card {
    /** Where the Fortran expression of a function's card lies. */
    static final int EXPRESSION = 7;

    private static final int[] STARTS = {0, 1, 4, 14, 24, 39, 49, 24};
    private static final int[] ENDS = {0, 3, 14, 24, 36, 49, 61, 65};

    private final String file;
    private final int line;
    private final String text;
    private final String comment;
    private final String[] fields = new String[EXPRESSION + 1];

    // A loop may run a card millions of times, so its numbers and names are parsed once.
    private final double[] numbers = new double[EXPRESSION];
    private final @Nullable ArrayName[] arrayNames = new ArrayName[EXPRESSION];

    private Card(String file, int line, String text, String comment) {
        this.file = file;
        this.line = line;
        this.text = text;
        this.comment = comment;
        Arrays.setAll(fields, field -> columns(STARTS[field], ENDS[field]).strip());
        Arrays.fill(numbers, Double.NaN);
    }

    static Card of(String file, int line, String whole) throws ModelException {
        int end = commentStart(whole);
        Card card = new Card(file, line, whole.substring(0, end).stripTrailing(), whole.substring(end));
        for (int column = 0; column < card.text.length(); column++) {
            char character = card.text.charAt(column);
            if (character < ' ' || character > '~') {
                throw card.error("column " + (column + 1) + " holds "
                        + (character == '\t'
                                ? "a tab, but fields lie in fixed columns: use blanks"
                                : "a character that is not printable ASCII"));
            }
        }
        return card;
    }

    /** The same card with another value in field 4. */
    Card withValue(String value) {
        Card copy = new Card(file, line, text, comment);
        copy.fields[4] = value;
        return copy;
    }

    int line() {
        return line;
    }

    boolean isIndicator() {
        return !text.isEmpty() && text.charAt(0) != ' ';
    }

    /** What an indicator card announces. */
    String keyword() {
        return columns(0, STARTS[3]).strip();
    }

    boolean isMarkedAsParameter() {
        return comment.startsWith("$-PARAMETER");
    }

    /** Whether there is text to the right of a field. */
    boolean runsPast(int field) {
        return text.length() > ENDS[field];
    }

    /** Whether a field is full and its text goes on beyond it. */
    boolean overflows(int field) {
        return runsPast(field) && text.charAt(ENDS[field] - 1) != ' ' && text.charAt(ENDS[field]) != ' ';
    }

    String code() {
        return fields[1];
    }

    /** Whether the card's names are array names, whose indices are to be expanded. */
    boolean isArray() {
        return code().startsWith("X") || takesParameter();
    }

    /** Whether the card's value is that of the real parameter in field 5. */
    boolean takesParameter() {
        return code().startsWith("Z");
    }

    /** The code less the X or Z of an array card. */
    String plainCode() {
        return isArray() ? code().substring(1) : code();
    }

    String field(int field) {
        return fields[field];
    }

    boolean has(int field) {
        return !fields[field].isEmpty();
    }

    String required(int field) throws ModelException {
        if (!has(field)) {
            throw error(field, "a name is missing from columns " + (STARTS[field] + 1) + " to " + ENDS[field]);
        }
        return fields[field];
    }

    /** A blank field is 0, as in Fortran. */
    double number(int field) throws ModelException {
        if (Double.isNaN(numbers[field])) {
            numbers[field] = !has(field)
                    ? 0
                    : Numbers.parse(fields[field])
                            .orElseThrow(() -> error(field, "'" + fields[field] + "' is not a finite number"));
        }
        return numbers[field];
    }

    int integer(int field) throws ModelException {
        double value = number(field);
        if (!Numbers.isInteger(value)) {
            throw error(field, "'" + fields[field] + "' is not an integer of 32 bits");
        }
        return (int) value;
    }

    ArrayName arrayName(int field) throws ModelException {
        ArrayName name = arrayNames[field];
        if (name == null) {
            name = ArrayName.parse(required(field));
            arrayNames[field] = name;
        }
        return name;
    }

    ModelException error(String cause) {
        return new ModelException(file + ", line " + line + ": " + cause);
    }

    ModelException error(int field, String cause) {
        return new ModelException(file + ", line " + line + ", field " + field + ": " + cause);
    }

    ModelException unknownCode(String section) {
        return error(1, (has(1) ? "the code '" + code() + "'" : "a blank code") + " has no meaning in " + section);
    }

    private String columns(int from, int to) {
        return text.substring(Math.min(from, text.length()), Math.min(to, text.length()));
    }

    /** The report starts comments in fields 3 and 5 only, but real files miss those columns. */
    private static int commentStart(String text) {
        for (int at = text.indexOf('$', 1); at > 0; at = text.indexOf('$', at + 1)) {
            if (at == STARTS[3] || at == STARTS[5] || Character.isWhitespace(text.charAt(at - 1))) {
                return at;
            }
        }
        return text.length();
    }
}
