package dev.tamis.reader.nl;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;

/**
 * A window on a file's bytes, which the tokenisers read directly. The byte at {@link #limit} is always zero, so a scan
 * for digits needs no other test for the end.
 */
final class Input {
    /** How many bytes {@link #prepare} makes available, and so the length of the longest token. */
    static final int REACH = 2048;

    private static final int LARGEST_WINDOW = 1 << 16;

    final byte[] bytes;
    int position;
    int limit;

    private final InputStream stream;
    private final long size;
    private long discarded;

    /** The position beyond which less than {@link #REACH} is left in the window but more may be in the file. */
    private int refillAt = -1;

    private Input(InputStream stream, long size) {
        this.stream = stream;
        this.size = size;
        bytes = new byte[(int) Math.min(size, LARGEST_WINDOW) + 2 * REACH];
    }

    /** Skips a byte-order mark, and narrows UTF-16 to one byte a character. */
    static Input open(InputStream raw, long size) throws IOException {
        PushbackInputStream stream = new PushbackInputStream(raw, Encoding.LONGEST_MARK);
        Encoding encoding = Encoding.detect(stream);
        return new Input(encoding.isWide() ? new NarrowingStream(stream, encoding.charset()) : stream, size);
    }

    /** Makes {@link #REACH} bytes available, or all that are left. */
    void prepare() throws IOException {
        if (position > refillAt) {
            refill();
        }
    }

    boolean isAtEnd() throws IOException {
        prepare();
        return position >= limit;
    }

    long offset() {
        return discarded + position;
    }

    /** At least the number of bytes that are left. */
    long remaining() {
        return size - offset();
    }

    private void refill() throws IOException {
        int kept = limit - position;
        System.arraycopy(bytes, position, bytes, 0, kept);
        discarded += position;
        position = 0;
        limit = kept + stream.readNBytes(bytes, kept, bytes.length - 1 - kept);
        bytes[limit] = 0;
        refillAt = limit == bytes.length - 1 ? limit - REACH : Integer.MAX_VALUE;
    }
}
