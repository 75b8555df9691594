package dev.dotpanel.jdk.time.format;

import dev.dotpanel.jdk.LocaleFacts;
import java.time.format.TextStyle;
import java.time.temporal.TemporalField;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names of months, weekdays and the like. */
final class JdkSimpleDateTimeTextProvider {
    private JdkSimpleDateTimeTextProvider() {}

    public @Nullable String getText(TemporalField field, long value, TextStyle style, Locale locale) {
        String[] names = LocaleFacts.dates(locale, field + "." + style);
        long index = value - field.range().getMinimum();
        return index >= 0 && index < names.length ? names[(int) index] : null;
    }

    /** For parsing, with the longest first. No style means every style. */
    public @Nullable Iterator<Map.Entry<String, Long>> getTextIterator(
            TemporalField field, @Nullable TextStyle style, Locale locale) {
        var values = new ArrayList<Map.Entry<String, Long>>();
        for (TextStyle each : style == null ? TextStyle.values() : new TextStyle[] {style}) {
            long value = field.range().getMinimum();
            for (String name : LocaleFacts.dates(locale, field + "." + each)) {
                values.add(Map.entry(name, value++));
            }
        }
        values.sort((a, b) -> b.getKey().length() - a.getKey().length());
        return values.isEmpty() ? null : values.iterator();
    }
}
