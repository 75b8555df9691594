package dev.dotpanel.jdk.util;

import dev.dotpanel.jdk.LocaleFacts;
import dev.dotpanel.jdk.Whole;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

@Whole
final class JdkCurrency {
    private static final Map<String, JdkCurrency> KNOWN = new HashMap<>();

    private final String code;

    private JdkCurrency(String code) {
        this.code = code;
    }

    public static JdkCurrency getInstance(String code) {
        if (code.length() != 3) {
            throw new IllegalArgumentException(code);
        }
        return KNOWN.computeIfAbsent(code, JdkCurrency::new);
    }

    public static JdkCurrency getInstance(Locale locale) {
        if (locale.getCountry().isEmpty()) {
            throw new IllegalArgumentException("The locale has no country");
        }
        return getInstance(LocaleFacts.number(locale, "currency"));
    }

    public String getCurrencyCode() {
        return code;
    }

    public String getSymbol() {
        return getSymbol(Locale.getDefault());
    }

    public String getSymbol(Locale locale) {
        return LocaleFacts.currency(locale, code, 0);
    }

    public String getDisplayName() {
        return getDisplayName(Locale.getDefault());
    }

    public String getDisplayName(Locale locale) {
        return LocaleFacts.currency(locale, code, 1);
    }

    public int getDefaultFractionDigits() {
        return Integer.parseInt(LocaleFacts.currency(Locale.US, code, 2));
    }

    public int getNumericCode() {
        return Integer.parseInt(LocaleFacts.currency(Locale.US, code, 3));
    }

    @Override
    public String toString() {
        return code;
    }
}
