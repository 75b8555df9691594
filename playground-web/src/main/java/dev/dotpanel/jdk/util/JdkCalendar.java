package dev.dotpanel.jdk.util;

import dev.dotpanel.jdk.LocaleFacts;
import java.time.Instant;
import java.util.Locale;

final class JdkCalendar {
    private JdkCalendar() {}

    native long getTimeInMillis();

    static int resolveFirstDayOfWeek(Locale locale) {
        return Integer.parseInt(LocaleFacts.dates(locale, "week")[0]);
    }

    static int resolveMinimalDaysInFirstWeek(Locale locale) {
        return Integer.parseInt(LocaleFacts.dates(locale, "week")[1]);
    }

    public Instant toInstant() {
        return Instant.ofEpochMilli(getTimeInMillis());
    }
}
