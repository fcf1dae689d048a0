package dev.tamis.reader.sif;

import dev.tamis.api.ModelException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The lines of a text file, whatever its line ends and encoding, without trailing blanks. */
final class Lines {
    /** No card is a tenth as long, so only comments lose anything, and a foreign file cannot fill the heap. */
    private static final int LONGEST_KEPT = 2000;

    private final String file;
    private final Reader reader;
    private final char[] buffer = new char[8192];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int filled;
    private int number;
    private boolean afterReturn;

    Lines(String file, InputStream stream) throws IOException {
        this.file = file;
        InputStream buffered = new BufferedInputStream(stream);
        reader = new InputStreamReader(buffered, skipByteOrderMark(buffered));
    }

    String file() {
        return file;
    }

    /** The number of the line last read, counted from 1. */
    int number() {
        return Math.max(number, 1);
    }

    ModelException error(String cause) {
        return new ModelException(file + ", line " + number() + ": " + cause);
    }

    /** The next line, or null at the end of the file. */
    @Nullable
    String next() throws IOException, ModelException {
        int character = read();
        if (afterReturn && character == '\n') {
            character = read();
        }
        if (character < 0) {
            return null;
        }
        number++;
        line.setLength(0);
        for (; character >= 0 && character != '\n' && character != '\r'; character = read()) {
            if (character == 0) {
                throw error("this is not a text file");
            }
            if (line.length() < LONGEST_KEPT) {
                line.append((char) character);
            }
        }
        afterReturn = character == '\r';
        return line.toString().stripTrailing();
    }

    private int read() throws IOException {
        if (position == filled) {
            position = 0;
            filled = Math.max(0, reader.read(buffer));
        }
        return position < filled ? buffer[position++] : -1;
    }

    /** Cards are ASCII, so Latin-1 serves for every encoding of single bytes and for UTF-8: only comments differ. */
    private static Charset skipByteOrderMark(InputStream stream) throws IOException {
        stream.mark(3);
        int first = stream.read();
        int second = stream.read();
        if (first == 0xEF && second == 0xBB && stream.read() == 0xBF) {
            return StandardCharsets.ISO_8859_1;
        }
        stream.reset();
        if ((first == 0xFF && second == 0xFE) || (first == 0xFE && second == 0xFF) || (first == 0 && second > 0)) {
            return StandardCharsets.UTF_16;
        }
        return first > 0 && second == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.ISO_8859_1;
    }
}
