package dev.dotpanel.jdk.text;

import dev.dotpanel.jdk.LocaleFacts;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Locale;

abstract class JdkNumberFormat {
    RoundingMode roundingMode = RoundingMode.HALF_EVEN;

    /** TeaVM's looks up the default locale's currency, which not every locale has. */
    JdkNumberFormat() {}

    public static NumberFormat getNumberInstance(Locale locale) {
        return usual("numberFormat", locale);
    }

    public static NumberFormat getIntegerInstance(Locale locale) {
        NumberFormat format = getNumberInstance(locale);
        format.setMaximumFractionDigits(0);
        format.setParseIntegerOnly(true);
        return format;
    }

    public static NumberFormat getPercentInstance(Locale locale) {
        return usual("percentFormat", locale);
    }

    public static NumberFormat getCurrencyInstance(Locale locale) {
        return usual("currencyFormat", locale);
    }

    private static NumberFormat usual(String key, Locale locale) {
        return new DecimalFormat(LocaleFacts.number(locale, key), new DecimalFormatSymbols(locale));
    }
}
