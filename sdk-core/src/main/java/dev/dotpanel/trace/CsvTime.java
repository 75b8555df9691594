package dev.dotpanel.trace;

/** Reads the times in a CSV's first column, as nanoseconds since the capture began. */
final class CsvTime {
    static final long INVALID = Long.MIN_VALUE;

    private static final int MOST_DIGITS = 18;
    private static final long DAY = 86_400_000_000_000L;

    /** A first row this late has a time of day or a date, not the time since power-on. */
    private static final double LATEST_START = 3600e9;

    private final double unitNanos;
    private boolean begun;
    private double origin;

    // Whole and fractional parts are kept apart, since a double cannot hold the nanoseconds of a date.
    private double wholeOrigin;
    private char lastDay;
    private long days;

    CsvTime(double unitNanos) {
        this.unitNanos = unitNanos;
    }

    /** Takes a decimal number, with a point or a comma and perhaps an exponent, or an ISO 8601 time. */
    long read(char[] text, int from, int to) {
        boolean iso = to - from > 18 && text[from + 4] == '-' && text[from + 13] == ':';
        if (iso) {
            return clock(text, from, to);
        }
        int at = from < to && (text[from] == '-' || text[from] == '+') ? from + 1 : from;
        double whole = 0;
        double fraction = 0;
        double scale = 1;
        int digits = 0;
        for (; at < to && isDigit(text[at]); at++, digits++) {
            whole = whole * 10 + (text[at] - '0');
        }
        if (at < to && (text[at] == '.' || text[at] == ',')) {
            for (at++; at < to && isDigit(text[at]); at++) {
                if (digits++ < 2 * MOST_DIGITS) {
                    fraction = fraction * 10 + (text[at] - '0');
                    scale *= 10;
                }
            }
        }
        double unit = from < to && text[from] == '-' ? -unitNanos : unitNanos;
        if (at < to) {
            int exponent = text[at] == 'e' || text[at] == 'E' ? exponent(text, at + 1, to) : Integer.MAX_VALUE;
            unit *= Math.abs(exponent) > 99 ? Double.NaN : Math.pow(10, exponent);
        }
        return digits == 0 ? INVALID : since(whole * unit, fraction * unit / scale, false);
    }

    private static int exponent(char[] text, int from, int to) {
        int at = from < to && (text[from] == '-' || text[from] == '+') ? from + 1 : from;
        int size = at < to && to - at <= 3 ? number(text, at, to) : -1;
        return size < 0 ? Integer.MAX_VALUE : text[from] == '-' ? -size : size;
    }

    /** Only the time of day is read. A change of date counts as one day more. */
    private long clock(char[] text, int from, int to) {
        int hours = number(text, from + 11, from + 13);
        int minutes = number(text, from + 14, from + 16);
        int seconds = number(text, from + 17, from + 19);
        double nanos = 0;
        double worth = 1e8;
        for (int at = from + 20;
                at < to && "+-Z".indexOf(text[from + 19]) < 0 && isDigit(text[at]);
                at++, worth /= 10) {
            nanos += (text[at] - '0') * worth;
        }
        days += begun && text[from + 9] != lastDay ? 1 : 0;
        lastDay = text[from + 9];
        double whole = (double) (days * DAY) + ((hours * 60 + minutes) * 60 + seconds) * 1e9;
        return (hours | minutes | seconds) < 0 ? INVALID : since(whole, nanos, true);
    }

    /** An analyzer counts back from its trigger, so a capture that starts before 0 is moved to start there. */
    private long since(double whole, double fraction, boolean relative) {
        if (!begun && !Double.isNaN(whole) && (relative || whole + fraction < 0 || whole > LATEST_START)) {
            wholeOrigin = whole;
            origin = fraction;
        }
        begun = true;
        double nanos = (whole - wholeOrigin) + (fraction - origin);
        return Math.abs(nanos) <= CaptureReader.LATEST_NANOS ? Math.round(nanos) : INVALID;
    }

    private static int number(char[] text, int from, int to) {
        int number = 0;
        for (int at = from; at < to; at++) {
            if (!isDigit(text[at])) {
                return -1;
            }
            number = number * 10 + text[at] - '0';
        }
        return number;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
