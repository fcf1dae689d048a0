package dev.tamis.reader.sif;

import dev.tamis.api.ModelException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of a Fortran expression, one at a time. */
final class FortranTokens {
    /** A number does not take the dot of an operator that follows it, as in {@code 1.LT.X}. */
    private static final Pattern TOKEN = Pattern.compile(
            "(?:\\d+(?:\\.(?![A-Z]+\\.)\\d*)?|\\.\\d+)(?:[ED][-+]?\\d+)?" + "|[A-Z]\\w*|\\.[A-Z]+\\.|\\*\\*|[<>=/]=|.");

    private final FunctionPart.Statement statement;
    private final Matcher matcher;
    private String current = "";
    private int position;

    FortranTokens(FunctionPart.Statement statement) {
        this.statement = statement;
        matcher = TOKEN.matcher(statement.expression());
        take();
    }

    /** The next token, which is empty at the end. */
    String peek() {
        return current;
    }

    String take() {
        String taken = current;
        position += taken.length();
        current = matcher.find() ? matcher.group() : "";
        return taken;
    }

    /** Takes the next token if it is this one. */
    boolean accept(String token) {
        boolean found = current.equals(token);
        if (found) {
            take();
        }
        return found;
    }

    void expect(String token) throws ModelException {
        if (!accept(token)) {
            throw expected("'" + token + "'");
        }
    }

    /** The card on which the next token stands. */
    Card card() {
        return statement.cardAt(position);
    }

    ModelException expected(String what) {
        return error("expected " + what + ", but "
                + (current.isEmpty() ? "the expression ends" : "found '" + current + "'"));
    }

    ModelException error(String cause) {
        return card().error(Card.EXPRESSION, cause);
    }
}
