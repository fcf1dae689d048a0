package dev.tamis.reader.sif;

import java.util.Arrays;
import java.util.List;

/**
 * A name such as {@code X(I,J)}, which expands to {@code X3,4}.
 *
 * @param indices the names of integer parameters
 * @param hasSurplus whether text follows the closing bracket, which ends the name
 */
record ArrayName(String stem, List<String> indices, boolean hasSurplus) {
    static ArrayName parse(String text) {
        int open = text.indexOf('(');
        int close = text.indexOf(')', open + 1);
        if (open < 0 || close < 0) {
            return new ArrayName(text, List.of(), false);
        }
        List<String> indices = Arrays.stream(text.substring(open + 1, close).split(",", -1))
                .map(String::strip)
                .filter(index -> !index.isEmpty())
                .toList();
        return new ArrayName(text.substring(0, open), indices, close + 1 < text.length());
    }
}
