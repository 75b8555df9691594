package dev.dotpanel.jdk.text;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A DecimalFormat's pattern, or its part for negative numbers, cut where its digits begin and end.
 *
 * @param prefix still with its quotes and signs, as is the suffix
 * @param whole the marks before the point
 * @param fraction the marks after the point, or null if there is no point
 */
record NumberPattern(String prefix, String whole, @Nullable String fraction, int exponentDigits, String suffix) {
    /** The part for positive numbers, and that for negative ones, of which only the prefix and suffix count. */
    static List<NumberPattern> parse(String pattern) {
        int semicolon = find(pattern, ";");
        NumberPattern positive = parsePart(pattern.substring(0, semicolon));
        NumberPattern negative =
                semicolon + 1 < pattern.length() ? parsePart(pattern.substring(semicolon + 1)) : positive;
        boolean alike = negative.prefix.equals(positive.prefix) && negative.suffix.equals(positive.suffix);
        return List.of(
                positive, alike ? new NumberPattern("-" + positive.prefix, "", null, 0, positive.suffix) : negative);
    }

    private static NumberPattern parsePart(String part) {
        int start = find(part, "#0,.");
        int point = skip(part, start, "#0,");
        int end = part.startsWith(".", point) ? skip(part, point + 1, "#0") : point;
        int suffix = part.startsWith("E0", end) ? skip(part, end + 1, "0") : end;
        String whole = part.substring(start, point);
        String fraction = end > point ? part.substring(point + 1, end) : null;
        if (whole.replace(",", "").contains("0#")
                || fraction != null && fraction.contains("#0")
                || part.startsWith(".", end)) {
            throw new IllegalArgumentException("Malformed pattern \"" + part + "\"");
        }
        return new NumberPattern(
                part.substring(0, start), whole, fraction, Math.max(suffix - end - 1, 0), part.substring(suffix));
    }

    /** The first of these characters that is outside quotes, or the end. */
    private static int find(String pattern, String characters) {
        boolean quoted = false;
        for (int at = 0; at < pattern.length(); at++) {
            quoted ^= pattern.charAt(at) == '\'';
            if (!quoted && characters.indexOf(pattern.charAt(at)) >= 0) {
                return at;
            }
        }
        return pattern.length();
    }

    private static int skip(String pattern, int from, String characters) {
        int at = from;
        while (at < pattern.length() && characters.indexOf(pattern.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    boolean hasSign(String sign) {
        return find(prefix + suffix, sign) < prefix.length() + suffix.length();
    }

    /** Sets the numbers of digits and the grouping. */
    void applyTo(DecimalFormat format) {
        String decimals = fraction == null ? "" : fraction;
        int wholeMarks = whole.replace(",", "").length();
        int wholeZeros = zeros(whole);
        int decimalZeros = zeros(decimals);
        // With a point and no 0 at all, the mark next to the point counts as one.
        boolean implied = fraction != null && wholeZeros + decimalZeros == 0;
        format.setMaximumIntegerDigits(exponentDigits > 0 ? wholeMarks : Integer.MAX_VALUE);
        format.setMinimumIntegerDigits(implied && wholeMarks > 0 ? 1 : wholeZeros);
        format.setMaximumFractionDigits(decimals.length());
        format.setMinimumFractionDigits(implied && wholeMarks == 0 ? Math.min(1, decimals.length()) : decimalZeros);
        format.setDecimalSeparatorAlwaysShown(fraction != null && (wholeMarks == 0 || fraction.isEmpty()));
        format.setGroupingSize(whole.contains(",") ? whole.length() - 1 - whole.lastIndexOf(',') : 0);
        format.setGroupingUsed(format.getGroupingSize() > 0);
        format.setMultiplier(hasSign("%") ? 100 : hasSign("‰") ? 1000 : 1);
    }

    private static int zeros(String marks) {
        return marks.length() - marks.replace("0", "").length();
    }

    /** A prefix or a suffix as it is shown. */
    static String expand(String affix, DecimalFormatSymbols symbols) {
        var text = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at < affix.length(); at++) {
            char c = affix.charAt(at);
            if (affix.startsWith("''", at)) {
                text.append(affix.charAt(at++));
            } else if (c == '\'') {
                quoted = !quoted;
            } else if (quoted) {
                text.append(c);
            } else if (affix.startsWith("¤¤", at)) {
                text.append(symbols.getInternationalCurrencySymbol());
                at++;
            } else if (c == '¤') {
                text.append(symbols.getCurrencySymbol());
            } else {
                text.append(
                        c == '%'
                                ? symbols.getPercent()
                                : c == '‰' ? symbols.getPerMill() : c == '-' ? symbols.getMinusSign() : c);
            }
        }
        return text.toString();
    }
}
