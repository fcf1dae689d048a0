package dev.tamis.reader.nl;

import dev.tamis.api.ModelException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Reads the items of a text file straight from its bytes. Lines may end in LF, CRLF or CR, and blank ones are skipped. */
final class TextTokens extends Tokens {
    /** The most digits that a long always holds. */
    private static final int MOST_DIGITS = 18;

    private static final int LONGEST_EXCERPT = 20;

    /** Far longer than any name in a comment, and short enough that a foreign file is not scanned to its end. */
    private static final int LONGEST_COMMENT = 1 << 20;

    private final byte[] bytes;
    private long line = 1;

    /** Whether nothing of the current line has been read, so that the latest item is on the line before. */
    private boolean atLineStart = true;

    TextTokens(String file, Input input) {
        super(file, input);
        bytes = input.bytes;
    }

    @Override
    boolean hasMore() throws IOException, ModelException {
        peek();
        return input.position < input.limit;
    }

    @Override
    int key() throws IOException, ModelException {
        if (!hasMore()) {
            throw truncated();
        }
        return bytes[input.position++];
    }

    @Override
    int integer() throws IOException, ModelException {
        int first = peek();
        int start = first == '-' || first == '+' ? input.position + 1 : input.position;
        int at = start;
        long value = 0;
        for (; isDigit(bytes[at]) && value <= Integer.MAX_VALUE; at++) {
            value = 10 * value + (bytes[at] - '0');
        }
        if (value > Integer.MAX_VALUE) {
            throw error("the number " + excerpt() + " is too large for a count or an index");
        }
        if (at == start || !endsToken(bytes[at])) {
            throw expected("a whole number");
        }
        input.position = at;
        return (int) (first == '-' ? -value : value);
    }

    @Override
    int shortInteger() throws IOException, ModelException {
        return integer();
    }

    @Override
    double real() throws IOException, ModelException {
        int first = peek();
        int start = first == '-' || first == '+' ? input.position + 1 : input.position;
        int at = start;
        long significand = 0;
        while (bytes[at] == '0') {
            at++;
        }
        int significant = at;
        for (; isDigit(bytes[at]); at++) {
            significand = 10 * significand + (bytes[at] - '0');
        }
        int digits = at - significant;
        int exponent = 0;
        boolean hasDigits = at > start;
        if (bytes[at] == '.') {
            int fraction = ++at;
            while (digits == 0 && bytes[at] == '0') {
                at++;
            }
            significant = at;
            for (; isDigit(bytes[at]); at++) {
                significand = 10 * significand + (bytes[at] - '0');
            }
            digits += at - significant;
            exponent = fraction - at;
            hasDigits |= at > fraction;
        }
        if (bytes[at] == 'e' || bytes[at] == 'E') {
            boolean negative = bytes[++at] == '-';
            at += negative || bytes[at] == '+' ? 1 : 0;
            hasDigits &= isDigit(bytes[at]);
            int written = 0;
            for (; isDigit(bytes[at]); at++) {
                written = Math.min(10 * written + (bytes[at] - '0'), Short.MAX_VALUE);
            }
            exponent += negative ? -written : written;
        }
        if (!hasDigits || !endsToken(bytes[at])) {
            return infinity(start, first == '-');
        }
        double size = digits <= MOST_DIGITS ? Decimals.nearest(significand, exponent) : Double.NaN;
        if (Double.isNaN(size)) {
            size = Double.parseDouble(text(start, at));
        }
        input.position = at;
        return first == '-' ? -size : size;
    }

    @Override
    String name() throws IOException, ModelException {
        peek();
        int start = input.position;
        int end = tokenEnd();
        if (end == start || !endsToken(bytes[end])) {
            throw expected("a name");
        }
        input.position = end;
        return text(start, end);
    }

    @Override
    void endLine() throws IOException, ModelException {
        if (bytes[input.position] == '\n') {
            input.position++;
        } else {
            if (hasField()) {
                throw expected("the end of the line");
            }
            skipLine();
        }
        line++;
        atLineStart = true;
    }

    /** Passes the end of a line, whatever is left on it. */
    void discardLine() throws IOException, ModelException {
        skipLine();
        line++;
        atLineStart = true;
    }

    /** Whether another item follows on this line. */
    boolean hasField() throws IOException {
        int next = skipBlanks();
        return !endsToken(next) && input.position < input.limit;
    }

    /** The next item as it is written, which must be a number. */
    String numberAsWritten() throws IOException, ModelException {
        peek();
        int start = input.position;
        real();
        return text(start, input.position);
    }

    @Override
    String place() {
        return "line " + (atLineStart && line > 1 ? line - 1 : line);
    }

    /** Moves to the next item and returns its first byte. Only the first item of a line may be on a later one. */
    private int peek() throws IOException, ModelException {
        input.prepare();
        int next = bytes[input.position];
        if (next <= '#') {
            next = skipBlanks();
            while (atLineStart && endsToken(next)) {
                skipBlankLine();
                next = skipBlanks();
            }
            if (input.position >= input.limit) {
                return next;
            }
        }
        atLineStart = false;
        return next;
    }

    private void skipBlankLine() throws IOException, ModelException {
        if (findLineEnd()) {
            discardLine();
        }
    }

    private int skipBlanks() throws IOException {
        input.prepare();
        while (bytes[input.position] == ' ' || bytes[input.position] == '\t') {
            input.position++;
            input.prepare();
        }
        return bytes[input.position];
    }

    private boolean findLineEnd() throws IOException, ModelException {
        for (int length = 0; !input.isAtEnd(); length++) {
            if (length > LONGEST_COMMENT) {
                throw errorAt("line " + line, "the line is too long for an .nl file");
            }
            if (bytes[input.position] == '\n' || bytes[input.position] == '\r') {
                return true;
            }
            input.position++;
        }
        return false;
    }

    private void skipLine() throws IOException, ModelException {
        if (!findLineEnd()) {
            throw unfinishedLine();
        }
        if (bytes[input.position++] == '\r' && bytes[input.position] == '\n') {
            input.position++;
        }
    }

    private double infinity(int start, boolean negative) throws ModelException {
        int end = tokenEnd();
        String word = text(start, Math.max(start, end));
        if (!(word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity")) || !endsToken(bytes[end])) {
            throw expected("a number");
        }
        input.position = end;
        return negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    private ModelException expected(String what) {
        if (input.position >= input.limit) {
            return truncated();
        }
        if (tokenEnd() == input.limit && input.limit - input.position < Input.REACH) {
            return unfinishedLine();
        }
        return error("expected " + what + ", but found "
                + (endsToken(bytes[input.position]) ? "no more on the line" : excerpt()));
    }

    /** A number cut short is still a number, so only its line end shows that the last one is whole. */
    private ModelException unfinishedLine() {
        return error("the file ends in the middle of a line; it is truncated, or its last line needs a line end");
    }

    private String excerpt() {
        int end = tokenEnd();
        String shown = text(input.position, Math.min(end, input.position + LONGEST_EXCERPT));
        return "\"" + shown.replaceAll("[^!-~]", "?") + (end - input.position > LONGEST_EXCERPT ? "...\"" : "\"");
    }

    private int tokenEnd() {
        int end = input.position;
        while (end < input.limit && !endsToken(bytes[end])) {
            end++;
        }
        return end;
    }

    private String text(int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private static boolean endsToken(int character) {
        return character == '\n' || character == ' ' || character == '\t' || character == '\r' || character == '#';
    }
}
