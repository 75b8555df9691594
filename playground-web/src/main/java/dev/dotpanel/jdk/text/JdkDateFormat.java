package dev.dotpanel.jdk.text;

import dev.dotpanel.jdk.LocaleFacts;
import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

final class JdkDateFormat {
    private JdkDateFormat() {}

    public static DateFormat getDateInstance(int style, Locale locale) {
        return new SimpleDateFormat(pattern(name(style), null, locale), locale);
    }

    public static DateFormat getTimeInstance(int style, Locale locale) {
        return new SimpleDateFormat(pattern(null, name(style), locale), locale);
    }

    public static DateFormat getDateTimeInstance(int dateStyle, int timeStyle, Locale locale) {
        return new SimpleDateFormat(pattern(name(dateStyle), name(timeStyle), locale), locale);
    }

    static String pattern(@Nullable String dateStyle, @Nullable String timeStyle, Locale locale) {
        return LocaleFacts.dates(locale, dateStyle + "," + timeStyle)[0];
    }

    private static String name(int style) {
        return List.of("FULL", "LONG", "MEDIUM", "SHORT").get(style);
    }
}
