package dev.dotpanel.jdk.printf;

import dev.dotpanel.jdk.Digits;
import dev.dotpanel.jdk.LocaleFacts;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;
import java.util.UnknownFormatConversionException;

/** The conversions that begin with t. */
public final class TimeConversion {
    private final TemporalAccessor time;
    private final Locale locale;

    private TimeConversion(TemporalAccessor time, Locale locale) {
        this.time = time;
        this.locale = locale;
    }

    /** The compiler calls this before the main method of a sketch that has a %t. */
    public static void install() {
        Conversion.time = (specifier, value, locale) -> {
            try {
                return new TimeConversion(temporal(specifier, value), locale).field(specifier.field());
            } catch (DateTimeException e) {
                throw specifier.unfitFor(value);
            }
        };
    }

    @SuppressWarnings("JavaUtilDate")
    private static TemporalAccessor temporal(Specifier specifier, Object value) {
        if (value instanceof TemporalAccessor temporal) {
            return temporal;
        } else if (value instanceof Calendar calendar) {
            return calendar.toInstant().atZone(calendar.getTimeZone().toZoneId());
        } else if (value instanceof Long || value instanceof Date) {
            long millis = value instanceof Date date ? date.getTime() : (Long) value;
            return Instant.ofEpochMilli(millis).atZone(ZoneId.systemDefault());
        }
        throw specifier.unfitFor(value);
    }

    private String field(char letter) {
        return switch (letter) {
            case 'H' -> number(ChronoField.HOUR_OF_DAY, 2);
            case 'k' -> number(ChronoField.HOUR_OF_DAY, 1);
            case 'I' -> number(ChronoField.CLOCK_HOUR_OF_AMPM, 2);
            case 'l' -> number(ChronoField.CLOCK_HOUR_OF_AMPM, 1);
            case 'M' -> number(ChronoField.MINUTE_OF_HOUR, 2);
            case 'S' -> number(ChronoField.SECOND_OF_MINUTE, 2);
            case 'L' -> number(ChronoField.MILLI_OF_SECOND, 3);
            case 'N' -> number(ChronoField.NANO_OF_SECOND, 9);
            case 's' -> number(ChronoField.INSTANT_SECONDS, 1);
            case 'Q' -> number(time.getLong(ChronoField.INSTANT_SECONDS) * 1000 + get(ChronoField.MILLI_OF_SECOND), 1);
            case 'Y' -> number(ChronoField.YEAR_OF_ERA, 4);
            case 'C' -> number(get(ChronoField.YEAR_OF_ERA) / 100, 2);
            case 'y' -> number(get(ChronoField.YEAR_OF_ERA) % 100, 2);
            case 'j' -> number(ChronoField.DAY_OF_YEAR, 3);
            case 'm' -> number(ChronoField.MONTH_OF_YEAR, 2);
            case 'd' -> number(ChronoField.DAY_OF_MONTH, 2);
            case 'e' -> number(ChronoField.DAY_OF_MONTH, 1);
            case 'p' -> LocaleFacts.dates(locale, "amPm")[get(ChronoField.AMPM_OF_DAY)].toLowerCase(locale);
            case 'B' -> LocaleFacts.dates(locale, "months")[get(ChronoField.MONTH_OF_YEAR) - 1];
            case 'b', 'h' -> LocaleFacts.dates(locale, "shortMonths")[get(ChronoField.MONTH_OF_YEAR) - 1];
            case 'A' -> LocaleFacts.dates(locale, "weekdays")[get(ChronoField.DAY_OF_WEEK) % 7 + 1];
            case 'a' -> LocaleFacts.dates(locale, "shortWeekdays")[get(ChronoField.DAY_OF_WEEK) % 7 + 1];
            case 'z' -> offset(get(ChronoField.OFFSET_SECONDS));
            case 'Z' -> zone();
            case 'R' -> fields("H:M");
            case 'T' -> fields("H:M:S");
            case 'r' -> fields("I:M:S ") + field('p').toUpperCase(locale);
            case 'D' -> fields("m/d/y");
            case 'F' -> fields("Y-m-d");
            case 'c' -> fields("a b d T Z Y");
            default -> throw new UnknownFormatConversionException("t" + letter);
        };
    }

    private String fields(String pattern) {
        var text = new StringBuilder();
        for (int i = 0; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            text.append(c >= 'A' ? field(c) : String.valueOf(c));
        }
        return text.toString();
    }

    private int get(ChronoField field) {
        return (int) time.getLong(field);
    }

    private String number(ChronoField field, int width) {
        return number(time.getLong(field), width);
    }

    private String number(long value, int width) {
        return (value < 0 ? "-" : "")
                + Digits.inScript(Digits.padded(Math.abs(value), width), LocaleFacts.symbol(locale, "zero"));
    }

    private String offset(int seconds) {
        int minutes = Math.abs(seconds) / 60;
        return (seconds < 0 ? "-" : "+") + number(minutes / 60 * 100 + minutes % 60, 4);
    }

    private String zone() {
        ZoneId zone = time.query(TemporalQueries.zone());
        if (zone == null) {
            throw new DateTimeException("no zone");
        }
        return zone instanceof ZoneOffset
                ? zone.getId()
                : TimeZone.getTimeZone(zone)
                        .getDisplayName(zone.getRules().isDaylightSavings(Instant.from(time)), TimeZone.SHORT, locale);
    }
}
