package dev.tamis.reader.sif;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as Fortran reads them: blanks mean nothing, and an exponent starts with E, with D, or with its sign. */
final class Numbers {
    private static final Pattern NUMBER =
            Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+))(?:(?:[EeDd]|(?=[-+]))([-+]?\\d+))?");

    private Numbers() {}

    /** The value, if the text is a finite number. */
    static OptionalDouble parse(String text) {
        Matcher matcher = NUMBER.matcher(text.replace(" ", ""));
        if (!matcher.matches()) {
            return OptionalDouble.empty();
        }
        String exponent = matcher.group(2);
        double value = Double.parseDouble(exponent == null ? matcher.group(1) : matcher.group(1) + "E" + exponent);
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    static boolean isInteger(double value) {
        return value == (int) value;
    }
}
