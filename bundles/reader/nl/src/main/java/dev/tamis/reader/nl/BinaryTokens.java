package dev.tamis.reader.nl;

import dev.tamis.api.ModelException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Reads the items of a binary file, in either byte order. */
final class BinaryTokens extends Tokens {
    private final ByteBuffer view;
    private int latestLength;

    BinaryTokens(String file, Input input, ByteOrder order) {
        super(file, input);
        view = ByteBuffer.wrap(input.bytes).order(order);
    }

    @Override
    boolean hasMore() throws IOException {
        latestLength = 0;
        return !input.isAtEnd();
    }

    @Override
    int key() throws IOException, ModelException {
        return input.bytes[take(1)];
    }

    @Override
    int integer() throws IOException, ModelException {
        return view.getInt(take(Integer.BYTES));
    }

    @Override
    int shortInteger() throws IOException, ModelException {
        return view.getShort(take(Short.BYTES));
    }

    @Override
    double real() throws IOException, ModelException {
        double value = view.getDouble(take(Double.BYTES));
        if (Double.isNaN(value)) {
            throw error("expected a number, but found NaN");
        }
        return value;
    }

    @Override
    String name() throws IOException, ModelException {
        int length = count("characters of a name");
        if (length > Input.REACH) {
            throw error("a name of " + length + " characters is too long");
        }
        return new String(input.bytes, take(length), length, StandardCharsets.UTF_8);
    }

    @Override
    void endLine() {
        // Nothing separates the items of a binary file.
    }

    @Override
    String place() {
        return "byte " + (input.offset() - latestLength);
    }

    /** Passes an item of this length, and returns where it starts in the window. */
    private int take(int length) throws IOException, ModelException {
        input.prepare();
        int start = input.position;
        if (length > input.limit - start) {
            latestLength = 0;
            throw truncated();
        }
        input.position = start + length;
        latestLength = length;
        return start;
    }
}
