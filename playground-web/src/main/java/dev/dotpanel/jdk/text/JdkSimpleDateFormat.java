package dev.dotpanel.jdk.text;

import dev.dotpanel.jdk.Digits;
import dev.dotpanel.jdk.LocaleFacts;
import java.text.DateFormatSymbols;
import java.text.FieldPosition;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.TimeZone;

/** Writes dates. Reading them is left to TeaVM. */
final class JdkSimpleDateFormat {
    Locale locale = Locale.ROOT;

    private JdkSimpleDateFormat() {}

    native String toPattern();

    native TimeZone getTimeZone();

    native DateFormatSymbols getDateFormatSymbols();

    static String getDefaultPattern() {
        return JdkDateFormat.pattern("SHORT", "SHORT", Locale.getDefault());
    }

    public StringBuffer format(Date date, StringBuffer text, FieldPosition unused) {
        var time = new GregorianCalendar(getTimeZone(), locale);
        time.setTime(date);
        String pattern = toPattern();
        boolean quoted = false;
        for (int at = 0, end; at < pattern.length(); at = end) {
            char c = pattern.charAt(at);
            end = at + 1;
            if (pattern.startsWith("''", at)) {
                text.append(c);
                end++;
            } else if (c == '\'') {
                quoted = !quoted;
            } else if (quoted || (c | 0x20) < 'a' || (c | 0x20) > 'z') {
                text.append(c);
            } else {
                while (end < pattern.length() && pattern.charAt(end) == c) {
                    end++;
                }
                text.append(field(time, c == 'M' && end - at == pattern.length() ? 'L' : c, end - at));
            }
        }
        return text;
    }

    private String field(Calendar time, char letter, int count) {
        DateFormatSymbols words = getDateFormatSymbols();
        int month = time.get(Calendar.MONTH);
        int weekday = time.get(Calendar.DAY_OF_WEEK);
        int offset = getTimeZone().getOffset(time.getTimeInMillis());
        return switch (letter) {
            case 'G' -> words.getEras()[time.get(Calendar.ERA)];
            case 'y' -> year(time.get(Calendar.YEAR), count);
            case 'Y' -> year(weekYear(time), count);
            case 'M' ->
                count < 3 ? number(month + 1, count) : (count == 3 ? words.getShortMonths() : words.getMonths())[month];
            case 'L' ->
                count < 3
                        ? number(month + 1, count)
                        : LocaleFacts.dates(
                                locale, count == 3 ? "MonthOfYear.SHORT_STANDALONE" : "MonthOfYear.FULL_STANDALONE")[
                                month];
            case 'E' -> (count < 4 ? words.getShortWeekdays() : words.getWeekdays())[weekday];
            case 'u' -> number((weekday + 5) % 7 + 1, count);
            case 'a' -> words.getAmPmStrings()[time.get(Calendar.AM_PM)];
            case 'h' -> number((time.get(Calendar.HOUR) + 11) % 12 + 1, count);
            case 'k' -> number((time.get(Calendar.HOUR_OF_DAY) + 23) % 24 + 1, count);
            case 'z' ->
                getTimeZone()
                        .getDisplayName(
                                getTimeZone().inDaylightTime(time.getTime()),
                                count < 4 ? TimeZone.SHORT : TimeZone.LONG,
                                locale);
            case 'Z' -> offset(offset, 2);
            case 'X' -> offset == 0 ? "Z" : offset(offset, count);
            default -> number(time.get(calendarField(letter)), count);
        };
    }

    private static int calendarField(char letter) {
        return switch (letter) {
            case 'w' -> Calendar.WEEK_OF_YEAR;
            case 'W' -> Calendar.WEEK_OF_MONTH;
            case 'D' -> Calendar.DAY_OF_YEAR;
            case 'd' -> Calendar.DAY_OF_MONTH;
            case 'F' -> Calendar.DAY_OF_WEEK_IN_MONTH;
            case 'H' -> Calendar.HOUR_OF_DAY;
            case 'K' -> Calendar.HOUR;
            case 'm' -> Calendar.MINUTE;
            case 's' -> Calendar.SECOND;
            case 'S' -> Calendar.MILLISECOND;
            default -> throw new IllegalArgumentException("Illegal pattern character '" + letter + "'");
        };
    }

    private static int weekYear(Calendar time) {
        int week = time.get(Calendar.WEEK_OF_YEAR);
        int month = time.get(Calendar.MONTH);
        return time.get(Calendar.YEAR)
                + (month == Calendar.DECEMBER && week == 1 ? 1 : month == Calendar.JANUARY && week > 50 ? -1 : 0);
    }

    private String year(int year, int count) {
        return number(count == 2 ? year % 100 : year, count);
    }

    private String number(int value, int count) {
        return Digits.inScript(Digits.padded(value, count), LocaleFacts.symbol(locale, "zero"));
    }

    private static String offset(int millis, int count) {
        int minutes = Math.abs(millis) / 60_000;
        String hours = (millis < 0 ? "-" : "+") + Digits.padded(minutes / 60, 2);
        return count == 1 ? hours : hours + (count == 2 ? "" : ":") + Digits.padded(minutes % 60, 2);
    }
}
