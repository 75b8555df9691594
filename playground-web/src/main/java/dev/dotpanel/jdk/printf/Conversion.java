package dev.dotpanel.jdk.printf;

import java.util.IllegalFormatCodePointException;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes one argument as its specifier says. */
public final class Conversion {
    /** Dates need a calendar and every time zone, so only a sketch that has a %t gets them. */
    static @Nullable Time time;

    interface Time {
        String convert(Specifier specifier, Object value, Locale locale);
    }

    private Conversion() {}

    public static String of(Specifier specifier, @Nullable Object value, Locale locale) {
        String text = unpadded(specifier, value, locale);
        if (specifier.isUpperCase()) {
            text = text.toUpperCase(locale);
        }
        String padding = " ".repeat(Math.max(specifier.width() - text.length(), 0));
        return specifier.has('-') ? text + padding : padding + text;
    }

    private static String unpadded(Specifier specifier, @Nullable Object value, Locale locale) {
        char kind = specifier.kind();
        if (kind == '%' || kind == 'n') {
            return kind == 'n' ? "\n" : "%";
        } else if (kind == 'b') {
            return cut(specifier, value instanceof Boolean ? value.toString() : String.valueOf(value != null));
        } else if (value == null) {
            return cut(specifier, "null");
        }
        return switch (kind) {
            case 's' -> {
                specifier.refuse("#");
                yield cut(specifier, String.valueOf(value.toString()));
            }
            case 'h' -> cut(specifier, Integer.toHexString(value.hashCode()));
            case 'c' -> character(specifier, value);
            case 't' ->
                Objects.requireNonNull(time, "In the browser, %t must be written in one piece")
                        .convert(specifier, value, locale);
            case 'd', 'o', 'x' -> new NumberConversion(specifier, locale).integer(value);
            default -> new NumberConversion(specifier, locale).real(value);
        };
    }

    private static String cut(Specifier specifier, String text) {
        return specifier.precision() < 0 ? text : text.substring(0, Math.min(specifier.precision(), text.length()));
    }

    private static String character(Specifier specifier, Object value) {
        if (value instanceof Character) {
            return value.toString();
        } else if (!(value instanceof Integer || value instanceof Short || value instanceof Byte)) {
            throw specifier.unfitFor(value);
        }
        int code = ((Number) value).intValue();
        if (code < 0 || code > Character.MAX_CODE_POINT) {
            throw new IllegalFormatCodePointException(code);
        }
        return new String(new int[] {code}, 0, 1);
    }
}
