package dev.tamis.reader.mod;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** C's {@code printf}. Java's formatter differs from it in {@code %g}, in rounding, and in the types that it takes. */
final class Printf {
    private static final Pattern DIRECTIVE =
            Pattern.compile("\\\\([nt\\\\])|%([-+ 0]*)(\\*|\\d+)?(?:\\.(\\*|\\d*))?l?(.?)", Pattern.DOTALL);
    private static final int USUAL_PRECISION = 6;

    private final Iterator<Object> arguments;
    private final Place place;

    private Printf(Iterator<Object> arguments, Place place) {
        this.arguments = arguments;
        this.place = place;
    }

    /** Formats the later values by the first. As in AMPL, the format is used again while values are left. */
    static String format(List<Object> values, Place place) {
        ListIterator<Object> arguments = values.listIterator();
        Matcher directives = DIRECTIVE.matcher(Atoms.plain(arguments.next()));
        Printf printf = new Printf(arguments, place);
        StringBuilder text = new StringBuilder();
        do {
            directives.reset();
            while (directives.find()) {
                directives.appendReplacement(text, "");
                text.append(printf.convert(directives));
                Limits.requireLength(text.length(), place);
            }
            directives.appendTail(text);
        } while (arguments.hasNext() && arguments.nextIndex() > 1);
        return text.toString();
    }

    private String convert(Matcher directive) {
        String escape = directive.group(1);
        if (escape != null) {
            return escape.equals("n") ? "\n" : escape.equals("t") ? "\t" : escape;
        }
        String flags = directive.group(2);
        int width = count(directive.group(3), 0);
        int precision = count(directive.group(4), -1);
        String conversion = directive.group(5);
        String text = switch (conversion) {
            case "%" -> "%";
            case "s" -> {
                String whole = Atoms.plain(argument());
                yield precision < 0 ? whole : whole.substring(0, Math.min(precision, whole.length()));
            }
            case "q" -> Atoms.label(argument());
            case "Q" -> Atoms.quoted(argument());
            case "d", "i", "f", "e", "E", "g", "G" -> signed(conversion, flags, width, precision);
            default -> throw place.refusal("the conversion %" + conversion + " is not supported");
        };
        String padding = " ".repeat(Math.max(0, Math.abs(width) - text.length()));
        return flags.contains("-") || width < 0 ? text + padding : padding + text;
    }

    private String signed(String conversion, String flags, int width, int precision) {
        double value = Atoms.number(argument(), place);
        String sign = value < 0 ? "-" : flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
        if (Double.isInfinite(value)) {
            return sign + "Infinity";
        }
        String digits = digits(conversion.toLowerCase(Locale.ROOT), Math.abs(value), precision);
        int zeros = flags.contains("0") && !flags.contains("-") ? width - sign.length() - digits.length() : 0;
        return sign
                + "0".repeat(Math.max(0, zeros))
                + (Character.isUpperCase(conversion.charAt(0)) ? digits.toUpperCase(Locale.ROOT) : digits);
    }

    private static String digits(String conversion, double value, int precision) {
        int wanted = precision < 0 ? USUAL_PRECISION : precision;
        BigDecimal exact = new BigDecimal(value);
        return switch (conversion) {
            case "f" -> exact.setScale(wanted, RoundingMode.HALF_EVEN).toPlainString();
            case "e" -> Atoms.scientific(exact, wanted);
            case "g" -> wanted == 0 ? Atoms.plain(value) : Atoms.rounded(value, wanted);
            default -> {
                String whole = exact.setScale(0, RoundingMode.HALF_UP).toPlainString();
                yield "0".repeat(Math.max(0, precision - whole.length())) + whole;
            }
        };
    }

    private int count(@Nullable String written, int absent) {
        if (written == null) {
            return absent;
        }
        double count = written.equals("*") ? Atoms.number(argument(), place) : Double.parseDouble("0" + written);
        Limits.requireLength(Math.abs(count), place);
        return (int) count;
    }

    private Object argument() {
        if (!arguments.hasNext()) {
            throw place.fault("the format has more conversions than there are values");
        }
        return arguments.next();
    }
}
