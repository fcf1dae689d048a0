package dev.tamis.reader.nl;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** How a text file is encoded, as far as its first bytes tell. */
record Encoding(Charset charset) {
    static final int LONGEST_MARK = 3;

    /** Reads past a byte-order mark. UTF-16 without a mark shows in the zero half of its first character. */
    static Encoding detect(PushbackInputStream stream) throws IOException {
        byte[] first = stream.readNBytes(LONGEST_MARK);
        Charset charset = StandardCharsets.UTF_8;
        int mark = 0;
        if (startsWith(first, 0xEF, 0xBB, 0xBF)) {
            mark = 3;
        } else if (startsWith(first, 0xFF, 0xFE) || startsWith(first, 0xFE, 0xFF)) {
            mark = 2;
            charset = startsWith(first, 0xFF) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        } else if (first.length >= 2 && (first[0] == 0) != (first[1] == 0)) {
            charset = first[1] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        stream.unread(first, mark, first.length - mark);
        return new Encoding(charset);
    }

    boolean isWide() {
        return !charset.equals(StandardCharsets.UTF_8);
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int k = 0; k < prefix.length; k++) {
            if (k >= bytes.length || Byte.toUnsignedInt(bytes[k]) != prefix[k]) {
                return false;
            }
        }
        return true;
    }
}
