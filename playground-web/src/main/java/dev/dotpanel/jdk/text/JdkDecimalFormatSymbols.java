package dev.dotpanel.jdk.text;

import dev.dotpanel.jdk.LocaleFacts;
import java.text.DecimalFormatSymbols;
import java.util.Currency;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

final class JdkDecimalFormatSymbols {
    Locale locale = Locale.ROOT;
    char monetaryGrouping;

    @Nullable
    Currency currency;

    @Nullable
    String currencySymbol;

    private JdkDecimalFormatSymbols() {}

    void initData() {
        var symbols = (DecimalFormatSymbols) (Object) this;
        symbols.setDigit('#');
        symbols.setPatternSeparator(';');
        symbols.setZeroDigit(LocaleFacts.symbol(locale, "zero"));
        symbols.setDecimalSeparator(LocaleFacts.symbol(locale, "decimal"));
        symbols.setGroupingSeparator(LocaleFacts.symbol(locale, "grouping"));
        symbols.setMonetaryDecimalSeparator(LocaleFacts.symbol(locale, "moneyDecimal"));
        symbols.setMonetaryGroupingSeparator(LocaleFacts.symbol(locale, "moneyGrouping"));
        symbols.setMinusSign(LocaleFacts.symbol(locale, "minus"));
        symbols.setPercent(LocaleFacts.symbol(locale, "percent"));
        symbols.setPerMill(LocaleFacts.symbol(locale, "perMill"));
        symbols.setNaN(LocaleFacts.number(locale, "nan"));
        symbols.setInfinity(LocaleFacts.number(locale, "infinity"));
        symbols.setExponentSeparator(LocaleFacts.number(locale, "exponent"));
    }

    public char getMonetaryGroupingSeparator() {
        return monetaryGrouping;
    }

    public void setMonetaryGroupingSeparator(char separator) {
        monetaryGrouping = separator;
    }

    public Currency getCurrency() {
        return currency != null ? currency : Currency.getInstance(LocaleFacts.number(locale, "currency"));
    }

    public void setCurrency(Currency currency) {
        this.currency = currency;
        currencySymbol = null;
    }

    public String getCurrencySymbol() {
        if (currencySymbol != null) {
            return currencySymbol;
        }
        return currency == null ? LocaleFacts.number(locale, "currencySymbol") : currency.getSymbol(locale);
    }

    public void setCurrencySymbol(String symbol) {
        currencySymbol = symbol;
    }

    public String getInternationalCurrencySymbol() {
        return getCurrency().getCurrencyCode();
    }
}
