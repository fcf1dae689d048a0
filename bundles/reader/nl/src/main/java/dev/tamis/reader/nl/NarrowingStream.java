package dev.tamis.reader.nl;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;

/** Text as one byte a character. Outside its comments an .nl file is ASCII, so any other character becomes '?'. */
final class NarrowingStream extends InputStream {
    private final Reader reader;
    private final char[] characters = new char[8192];

    NarrowingStream(InputStream wide, Charset charset) {
        // Half a character at the end is dropped, so that a cut there is reported like any other.
        reader = new InputStreamReader(wide, charset.newDecoder().onMalformedInput(CodingErrorAction.IGNORE));
    }

    @Override
    public int read() throws IOException {
        int character = reader.read();
        return character < 0 ? character : narrow(character);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int count = reader.read(characters, 0, Math.min(length, characters.length));
        for (int k = 0; k < count; k++) {
            target[offset + k] = narrow(characters[k]);
        }
        return count;
    }

    private static byte narrow(int character) {
        return (byte) (character <= Byte.MAX_VALUE ? character : '?');
    }
}
