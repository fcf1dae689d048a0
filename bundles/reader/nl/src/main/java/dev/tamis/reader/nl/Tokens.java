package dev.tamis.reader.nl;

import dev.tamis.api.ModelException;
import java.io.IOException;

/** The items of an .nl file after its header. Text and binary files have the same ones in the same order. */
abstract sealed class Tokens permits TextTokens, BinaryTokens {
    final Input input;
    private final String file;

    Tokens(String file, Input input) {
        this.file = file;
        this.input = input;
    }

    /** Whether another segment follows. */
    abstract boolean hasMore() throws IOException, ModelException;

    /** The character that begins a segment, an expression or a bound. */
    abstract int key() throws IOException, ModelException;

    abstract int integer() throws IOException, ModelException;

    /** An integer that a binary file holds in two bytes. */
    abstract int shortInteger() throws IOException, ModelException;

    /** A number, which may be infinite but is never NaN. */
    abstract double real() throws IOException, ModelException;

    abstract String name() throws IOException, ModelException;

    /** Passes the end of a line of text. */
    abstract void endLine() throws IOException, ModelException;

    /** Where the latest item is, in words. */
    abstract String place();

    /** An index that is at least zero and less than {@code count}. */
    final int index(int count, String what) throws IOException, ModelException {
        int index = integer();
        if (index < 0 || index >= count) {
            throw outOfRange(index, count, what);
        }
        return index;
    }

    /** The number of items that follow, each of which takes at least a byte. */
    final int count(String what) throws IOException, ModelException {
        int count = integer();
        if (count < 0) {
            throw error("the number of " + what + " is negative: " + count);
        }
        if (count > input.remaining()) {
            throw error(count + " " + what
                    + " are announced, more than the rest of the file could hold; it is truncated or damaged");
        }
        return count;
    }

    final double finite(String what) throws IOException, ModelException {
        double value = real();
        if (Double.isInfinite(value)) {
            throw error(what + " is infinite");
        }
        return value;
    }

    final ModelException error(String cause) {
        return errorAt(place(), cause);
    }

    final ModelException errorAt(String place, String cause) {
        return new ModelException(file + ", " + place + ": " + cause);
    }

    final ModelException errorAt(String place, String cause, Throwable origin) {
        return new ModelException(file + ", " + place + ": " + cause, origin);
    }

    final ModelException truncated() {
        return error("the file ends too early; it is truncated");
    }

    /** A key, safe to print. */
    static String show(int key) {
        return key > ' ' && key < Byte.MAX_VALUE ? "'" + (char) key + "'" : "the byte " + (key & 0xff);
    }

    private ModelException outOfRange(int index, int count, String what) {
        String range = count == 0 ? "none" : "only 0 to " + (count - 1);
        return error(what + " " + index + " is out of range: the header allows " + range);
    }
}
