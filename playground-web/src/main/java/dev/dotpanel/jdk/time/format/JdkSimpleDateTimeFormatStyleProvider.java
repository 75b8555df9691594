package dev.dotpanel.jdk.time.format;

import dev.dotpanel.jdk.LocaleFacts;
import java.time.chrono.Chronology;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The patterns behind ofLocalizedDate and its like. */
final class JdkSimpleDateTimeFormatStyleProvider {
    private JdkSimpleDateTimeFormatStyleProvider() {}

    public DateTimeFormatter getFormatter(
            @Nullable FormatStyle date, @Nullable FormatStyle time, Chronology unused, Locale locale) {
        return DateTimeFormatter.ofPattern(LocaleFacts.dates(locale, date + "," + time)[0], locale);
    }
}
