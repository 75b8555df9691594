package dev.dotpanel.jdk.printf;

import java.util.DuplicateFormatFlagsException;
import java.util.FormatFlagsConversionMismatchException;
import java.util.IllegalFormatConversionException;
import java.util.IllegalFormatFlagsException;
import java.util.IllegalFormatPrecisionException;
import java.util.MissingFormatWidthException;
import java.util.UnknownFormatConversionException;

/**
 * One part of a format string, such as {@code %2$-8.3f}.
 *
 * @param text all of it, as it was written
 * @param argument counted from 1, or 0 if it names none
 * @param width -1 if it has none, as has the precision
 * @param field the letter that follows t or T
 */
public record Specifier(
        String text, int argument, String flags, int width, int precision, char conversion, char field) {
    private static final String DIGITS = "0123456789";

    /** Reads the one whose % is at this index. */
    public static Specifier parse(String format, int start) {
        int at = start + 1;
        int end = skip(format, at, DIGITS);
        int argument = 0;
        if (end > at && format.startsWith("$", end)) {
            argument = Integer.parseInt(format.substring(at, end));
            at = end + 1;
        }
        end = skip(format, at, "-#+ 0,(<");
        String flags = format.substring(at, end);
        at = end;
        end = skip(format, at, DIGITS);
        int width = end > at ? Integer.parseInt(format.substring(at, end)) : -1;
        at = end;
        end = format.startsWith(".", at) ? skip(format, at + 1, DIGITS) : at;
        int precision = end > at + 1 ? Integer.parseInt(format.substring(at + 1, end)) : -1;
        if (end == at + 1 || end == format.length() || !isLetter(format, end) && format.charAt(end) != '%') {
            throw new UnknownFormatConversionException(
                    start + 1 < format.length() ? "" + format.charAt(start + 1) : "%");
        }
        char conversion = format.charAt(end++);
        char field = (conversion == 't' || conversion == 'T') && isLetter(format, end) ? format.charAt(end++) : 0;
        var specifier =
                new Specifier(format.substring(start, end), argument, flags, width, precision, conversion, field);
        specifier.check();
        return specifier;
    }

    private static int skip(String format, int from, String characters) {
        int at = from;
        while (at < format.length() && characters.indexOf(format.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    private static boolean isLetter(String format, int at) {
        return at < format.length() && (format.charAt(at) | 0x20) >= 'a' && (format.charAt(at) | 0x20) <= 'z';
    }

    /** The conversion, in lower case. */
    public char kind() {
        return isUpperCase() ? (char) (conversion | 0x20) : conversion;
    }

    boolean isUpperCase() {
        return conversion >= 'A' && conversion <= 'Z';
    }

    public boolean has(char flag) {
        return flags.indexOf(flag) >= 0;
    }

    private void check() {
        for (int i = 0; i < flags.length(); i++) {
            if (flags.indexOf(flags.charAt(i)) < i) {
                throw new DuplicateFormatFlagsException("" + flags.charAt(i));
            }
        }
        if ("bBhHsScCdoxXeEfgGaA%n".indexOf(conversion) < 0 && field == 0) {
            throw new UnknownFormatConversionException("" + conversion);
        }
        boolean numeric = "doxefga".indexOf(kind()) >= 0;
        if (width < 0 && (has('-') || numeric && has('0'))) {
            throw new MissingFormatWidthException(text);
        }
        if (numeric && (has('+') && has(' ') || has('-') && has('0'))) {
            throw new IllegalFormatFlagsException(flags);
        }
        if (precision >= 0 && "cdoxt%n".indexOf(kind()) >= 0) {
            throw new IllegalFormatPrecisionException(precision);
        }
        refuse(
                switch (kind()) {
                    case 'f' -> "";
                    case 'd', 'g' -> "#";
                    case 'o', 'x', 'e' -> ",";
                    case 'a' -> "(,";
                    case 's' -> "+ 0,(";
                    default -> "#+ 0,(";
                });
    }

    void refuse(String badFlags) {
        for (int i = 0; i < badFlags.length(); i++) {
            if (has(badFlags.charAt(i))) {
                throw new FormatFlagsConversionMismatchException("" + badFlags.charAt(i), kind());
            }
        }
    }

    IllegalFormatConversionException unfitFor(Object argument) {
        return new IllegalFormatConversionException(field == 0 ? kind() : field, argument.getClass());
    }
}
