package dev.dotpanel.jdk.printf;

import dev.dotpanel.jdk.Digits;
import dev.dotpanel.jdk.LocaleFacts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;

/** The conversions d, o, x, e, f, g and a. Big numbers are read from their text, so that a sketch with none has none. */
record NumberConversion(Specifier specifier, Locale locale) {
    private static final int USUAL_PRECISION = 6;

    String integer(Object value) {
        int bits = value instanceof Byte ? 8 : value instanceof Short ? 16 : value instanceof Integer ? 32 : 64;
        if (bits == 64 && !(value instanceof Long || value instanceof BigInteger)) {
            throw specifier.unfitFor(value);
        }
        int radix = specifier.kind() == 'd' ? 10 : specifier.kind() == 'o' ? 8 : 16;
        String text;
        if (radix == 10) {
            text = value.toString();
        } else if (value instanceof BigInteger big) {
            text = big.toString(radix);
        } else {
            specifier.refuse("( +");
            long unsigned = ((Number) value).longValue() & -1L >>> 64 - bits;
            text = radix == 8 ? Long.toOctalString(unsigned) : Long.toHexString(unsigned);
        }
        boolean negative = text.startsWith("-");
        String digits = text.substring(negative ? 1 : 0);
        return radix == 10
                ? signed(negative, "", localized(digits, ""), zero())
                : signed(negative, !specifier.has('#') ? "" : radix == 8 ? "0" : "0x", digits, '0');
    }

    String real(Object value) {
        if (value instanceof BigDecimal && specifier.kind() != 'a') {
            String text = value.toString();
            return signed(text.startsWith("-"), "", size(Digits.parse(text)), zero());
        } else if (!(value instanceof Double || value instanceof Float)) {
            throw specifier.unfitFor(value);
        }
        double x = ((Number) value).doubleValue();
        boolean negative = x < 0 || 1 / x < 0;
        if (!Double.isFinite(x)) {
            return Double.isNaN(x) ? "NaN" : sign(negative) + "Infinity" + closing(negative);
        }
        return specifier.kind() == 'a'
                ? signed(negative, "0x", Double.toHexString(Math.abs(x)).substring(2), '0')
                : signed(negative, "", size(Digits.of(x)), zero());
    }

    private String size(Digits digits) {
        int precision = specifier.precision() < 0 ? USUAL_PRECISION : specifier.precision();
        if (specifier.kind() != 'g') {
            return specifier.kind() == 'f' ? plain(digits, precision) : scientific(digits, precision);
        }
        int significant = Math.max(precision, 1);
        Digits rounded = digits.round(significant);
        return rounded.point() > -4 && rounded.point() <= significant
                ? plain(rounded, significant - rounded.point())
                : scientific(rounded, significant - 1);
    }

    private String plain(Digits digits, int decimals) {
        Digits rounded = digits.round(digits.point() + decimals);
        return localized(rounded.whole(), rounded.between(rounded.point(), rounded.point() + decimals));
    }

    private String scientific(Digits digits, int decimals) {
        Digits rounded = digits.round(1 + decimals);
        int exponent = rounded.point() - 1;
        return localized(rounded.between(0, 1), rounded.between(1, 1 + decimals))
                + (exponent < 0 ? "e-" : "e+")
                + Digits.inScript(Digits.padded(Math.abs(exponent), 2), zero());
    }

    private String localized(String whole, String fraction) {
        String text = Digits.inScript(whole, zero());
        if (specifier.has(',')) {
            int size = Integer.parseInt(LocaleFacts.number(locale, "groupingSize"));
            text = Digits.grouped(text, size, LocaleFacts.symbol(locale, "grouping"));
        }
        return fraction.isEmpty() && !specifier.has('#')
                ? text
                : text + LocaleFacts.symbol(locale, "decimal") + Digits.inScript(fraction, zero());
    }

    private String signed(boolean negative, String prefix, String size, char zero) {
        String start = sign(negative) + prefix;
        String end = size + closing(negative);
        int zeros = specifier.has('0') ? specifier.width() - start.length() - end.length() : 0;
        return start + String.valueOf(zero).repeat(Math.max(zeros, 0)) + end;
    }

    private String sign(boolean negative) {
        if (negative) {
            return specifier.has('(') ? "(" : "-";
        }
        return specifier.has('+') ? "+" : specifier.has(' ') ? " " : "";
    }

    private String closing(boolean negative) {
        return negative && specifier.has('(') ? ")" : "";
    }

    private char zero() {
        return LocaleFacts.symbol(locale, "zero");
    }
}
