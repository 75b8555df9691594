package dev.dotpanel.jdk.text;

import dev.dotpanel.jdk.Digits;
import dev.dotpanel.jdk.LocaleFacts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.FieldPosition;
import java.util.Currency;
import java.util.List;
import java.util.Locale;

/** Reads patterns and writes numbers. Reading numbers is left to TeaVM. */
final class JdkDecimalFormat extends JdkNumberFormat {
    DecimalFormatSymbols symbols;
    String pattern = "";
    int exponentDigits;
    private boolean isMoney;

    JdkDecimalFormat() {
        this(LocaleFacts.number(Locale.getDefault(), "numberFormat"), new DecimalFormatSymbols());
    }

    JdkDecimalFormat(String pattern, DecimalFormatSymbols symbols) {
        this.symbols = (DecimalFormatSymbols) symbols.clone();
        applyPattern(pattern);
    }

    private DecimalFormat self() {
        return (DecimalFormat) (Object) this;
    }

    public void applyPattern(String pattern) {
        NumberPattern positive = NumberPattern.parse(pattern).get(0);
        positive.applyTo(self());
        exponentDigits = positive.exponentDigits();
        isMoney = positive.hasSign("¤");
        this.pattern = pattern;
        setDecimalFormatSymbols(symbols);
    }

    public void setDecimalFormatSymbols(DecimalFormatSymbols symbols) {
        this.symbols = (DecimalFormatSymbols) symbols.clone();
        List<NumberPattern> parts = NumberPattern.parse(pattern);
        self().setPositivePrefix(NumberPattern.expand(parts.get(0).prefix(), symbols));
        self().setPositiveSuffix(NumberPattern.expand(parts.get(0).suffix(), symbols));
        self().setNegativePrefix(NumberPattern.expand(parts.get(1).prefix(), symbols));
        self().setNegativeSuffix(NumberPattern.expand(parts.get(1).suffix(), symbols));
    }

    public Currency getCurrency() {
        return symbols.getCurrency();
    }

    public void setCurrency(Currency currency) {
        symbols.setCurrency(currency);
        setDecimalFormatSymbols(symbols);
    }

    public StringBuffer format(Object number, StringBuffer text, FieldPosition position) {
        if (number instanceof BigDecimal || number instanceof BigInteger) {
            return exact(number.toString(), text);
        } else if (number instanceof Long whole) {
            return format(whole.longValue(), text, position);
        } else if (number instanceof Number other) {
            return format(other.doubleValue(), text, position);
        }
        throw new IllegalArgumentException("Cannot format given Object as a Number");
    }

    public StringBuffer format(long number, StringBuffer text, FieldPosition unused) {
        return exact(Long.toString(number), text);
    }

    public StringBuffer format(double number, StringBuffer text, FieldPosition unused) {
        double x = number * self().getMultiplier();
        if (Double.isNaN(x)) {
            return text.append(symbols.getNaN());
        }
        boolean negative = x < 0 || 1 / x < 0;
        return signed(
                negative,
                Double.isInfinite(x) ? symbols.getInfinity() : size(Digits.of(x), Digits.exactly(x), negative),
                text);
    }

    private StringBuffer exact(String number, StringBuffer text) {
        Digits digits = Digits.parse(number).times(Math.abs(self().getMultiplier()));
        boolean negative = number.startsWith("-") != self().getMultiplier() < 0;
        return signed(negative, size(digits, digits, negative), text);
    }

    private StringBuffer signed(boolean negative, String size, StringBuffer text) {
        return text.append(negative ? self().getNegativePrefix() : self().getPositivePrefix())
                .append(size)
                .append(negative ? self().getNegativeSuffix() : self().getPositiveSuffix());
    }

    private String size(Digits shortest, Digits exact, boolean negative) {
        DecimalFormat format = self();
        int leastWhole = format.getMinimumIntegerDigits();
        int mostWhole = format.getMaximumIntegerDigits();
        int decimals = format.getMaximumFractionDigits();
        int places = (exponentDigits > 0 ? mostWhole : shortest.point()) + decimals;
        Digits rounded = shortest.cut(places, roundsUp(shortest, exact, places, negative));
        int point = rounded.point();
        if (exponentDigits == 0) {
            int whole = Math.min(Math.max(rounded.isZero() ? 0 : point, leastWhole), mostWhole);
            int end = Math.max(rounded.digits().length(), point + format.getMinimumFractionDigits());
            String figures = whole == 0 && end <= point ? "0" : rounded.between(point - whole, point);
            return localized(figures, rounded.between(point, end), format.isGroupingUsed());
        }
        // With optional whole digits, the exponent is a multiple of their number, as engineers write it.
        boolean engineering = mostWhole > 1 && mostWhole > leastWhole;
        int whole = engineering ? Math.floorMod(point - 1, mostWhole) + 1 : leastWhole;
        int end = Math.max(rounded.digits().length(), leastWhole + format.getMinimumFractionDigits());
        int exponent = rounded.isZero() ? 0 : point - whole;
        return localized(rounded.between(0, whole), rounded.between(whole, end), false)
                + symbols.getExponentSeparator()
                + (exponent < 0 ? String.valueOf(symbols.getMinusSign()) : "")
                + Digits.inScript(Digits.padded(Math.abs(exponent), exponentDigits), symbols.getZeroDigit());
    }

    /** What looks like a half is one only if the double is exactly that: 0.15 is a little less. */
    private boolean roundsUp(Digits shortest, Digits exact, int places, boolean negative) {
        RoundingMode mode = self().getRoundingMode();
        if (places >= shortest.digits().length()) {
            return false;
        } else if (mode == RoundingMode.UNNECESSARY) {
            throw new ArithmeticException(
                    "Rounding needed with the rounding mode being set to RoundingMode.UNNECESSARY");
        } else if (!mode.name().startsWith("HALF")) {
            return mode == RoundingMode.UP || mode == (negative ? RoundingMode.FLOOR : RoundingMode.CEILING);
        }
        boolean looksHalf =
                shortest.at(places) == '5' && places == shortest.digits().length() - 1;
        if (looksHalf && shortest.equals(exact)) {
            return mode == RoundingMode.HALF_UP || mode == RoundingMode.HALF_EVEN && shortest.at(places - 1) % 2 == 1;
        }
        return (looksHalf ? exact : shortest).at(places) >= '5';
    }

    private String localized(String whole, String fraction, boolean grouped) {
        char zero = symbols.getZeroDigit();
        String text = Digits.grouped(
                Digits.inScript(whole, zero),
                grouped ? self().getGroupingSize() : 0,
                isMoney ? symbols.getMonetaryGroupingSeparator() : symbols.getGroupingSeparator());
        return fraction.isEmpty() && !self().isDecimalSeparatorAlwaysShown()
                ? text
                : text
                        + (isMoney ? symbols.getMonetaryDecimalSeparator() : symbols.getDecimalSeparator())
                        + Digits.inScript(fraction, zero);
    }
}
