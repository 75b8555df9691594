package dev.dotpanel.textfile;

import java.util.Locale;

/** Reads a number with a unit, such as "10 ns" or "1.5MHz". Both methods give NaN for anything else. */
public final class Quantity {
    private Quantity() {}

    public static double nanos(String text) {
        int split = numberLength(text);
        return number(text, split)
                * switch (text.substring(split).trim().toLowerCase(Locale.ROOT)) {
                    case "s", "sec" -> 1e9;
                    case "ms", "msec" -> 1e6;
                    case "us", "µs", "μs", "usec", "µsec", "μsec" -> 1e3;
                    case "ns", "nsec" -> 1;
                    case "ps" -> 1e-3;
                    case "fs" -> 1e-6;
                    default -> Double.NaN;
                };
    }

    public static double hertz(String text) {
        int split = numberLength(text);
        return number(text, split)
                * switch (text.substring(split).trim().toLowerCase(Locale.ROOT)) {
                    case "", "hz" -> 1;
                    case "k", "khz" -> 1e3;
                    case "m", "mhz" -> 1e6;
                    case "g", "ghz" -> 1e9;
                    default -> Double.NaN;
                };
    }

    private static int numberLength(String text) {
        int length = 0;
        while (length < text.length() && "0123456789.".indexOf(text.charAt(length)) >= 0) {
            length++;
        }
        return length;
    }

    private static double number(String text, int length) {
        try {
            return Double.parseDouble(text.substring(0, length));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
