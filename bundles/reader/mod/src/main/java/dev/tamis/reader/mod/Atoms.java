package dev.tamis.reader.mod;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.StringJoiner;
import java.util.function.Function;

/** Numbers, texts and keys as AMPL writes them. */
final class Atoms {
    /** Whole numbers below this are written in full. */
    private static final double LARGEST_PLAIN = 1e15;

    private static final int ALL_DIGITS = 17;
    private static final int LEAST_PLAIN_EXPONENT = -4;

    private Atoms() {}

    /** A text as it is, and a number with the digits that it takes to read it back. */
    static String plain(Object atom) {
        if (!(atom instanceof Double number)) {
            return atom.toString();
        }
        if (number == Math.rint(number) && Math.abs(number) < LARGEST_PLAIN) {
            return Long.toString(number.longValue());
        }
        return Double.isFinite(number) ? general(BigDecimal.valueOf(number), ALL_DIGITS) : number.toString();
    }

    /** As C's {@code %g}. */
    static String rounded(double number, int digits) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        return general(new BigDecimal(number).round(new MathContext(digits, RoundingMode.HALF_EVEN)), digits);
    }

    /** As C's {@code %e}, for a finite number. */
    static String scientific(BigDecimal number, int decimals) {
        BigDecimal rounded = number.round(new MathContext(decimals + 1, RoundingMode.HALF_EVEN));
        int exponent = rounded.signum() == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString()
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    static String quoted(Object atom) {
        return atom instanceof String text ? "'" + text.replace("'", "''") + "'" : plain(atom);
    }

    /** As in a data section, where a text has quotes only if it needs them. */
    static String label(Object atom) {
        boolean bare = atom instanceof String text
                && !text.isEmpty()
                && Character.isLetter(text.charAt(0))
                && text.chars().allMatch(character -> Lexer.isDataPart((char) character));
        return bare ? plain(atom) : quoted(atom);
    }

    /** A member of a set, such as {@code (1,'a')}. */
    static String member(Object key) {
        return key instanceof Tuple ? "(" + joined(key, Atoms::quoted) + ")" : quoted(key);
    }

    /** A subscripted name, such as {@code flow[1,'a']}. */
    static String name(String name, Object key) {
        return Tuple.length(key) == 0 ? name : name + "[" + joined(key, Atoms::quoted) + "]";
    }

    static String joined(Object key, Function<Object, String> writer) {
        StringJoiner parts = new StringJoiner(",");
        for (int k = 0; k < Tuple.length(key); k++) {
            parts.add(writer.apply(Tuple.part(key, k)));
        }
        return parts.toString();
    }

    static double number(Object atom, Place place) {
        if (atom instanceof Double number) {
            return number;
        }
        throw place.fault("expected a number, but found the text " + quoted(atom));
    }

    private static String general(BigDecimal number, int digits) {
        BigDecimal shortest = number.stripTrailingZeros();
        int exponent = shortest.precision() - shortest.scale() - 1;
        return exponent < LEAST_PLAIN_EXPONENT || exponent >= digits
                ? scientific(shortest, shortest.precision() - 1)
                : shortest.toPlainString();
    }
}
