package dev.dotpanel.jdk.text;

import dev.dotpanel.jdk.LocaleFacts;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

final class JdkDateFormatSymbols {
    Locale locale = Locale.ROOT;
    String @Nullable [] ampms;
    String @Nullable [] eras;
    String @Nullable [] months;
    String @Nullable [] shortMonths;
    String @Nullable [] weekdays;
    String @Nullable [] shortWeekdays;

    private JdkDateFormatSymbols() {}

    private String[] setOrUsual(String @Nullable [] set, String key) {
        return set != null ? set.clone() : LocaleFacts.dates(locale, key);
    }

    public String[] getAmPmStrings() {
        return setOrUsual(ampms, "amPm");
    }

    public String[] getEras() {
        return setOrUsual(eras, "eras");
    }

    public String[] getMonths() {
        return setOrUsual(months, "months");
    }

    public String[] getShortMonths() {
        return setOrUsual(shortMonths, "shortMonths");
    }

    public String[] getWeekdays() {
        return setOrUsual(weekdays, "weekdays");
    }

    public String[] getShortWeekdays() {
        return setOrUsual(shortWeekdays, "shortWeekdays");
    }
}
