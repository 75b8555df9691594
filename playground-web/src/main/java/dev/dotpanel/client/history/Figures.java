package dev.dotpanel.client.history;

/** Numbers as the inspector prints them. */
public final class Figures {
    private static final String[] UNITS = {" ns", " µs", " ms", " s"};

    private Figures() {}

    /** To three figures, in the unit that suits. */
    public static String time(double nanos) {
        double value = nanos;
        int unit = 0;
        while (value >= 999.5 && unit < UNITS.length - 1) {
            value /= 1000;
            unit++;
        }
        return decimal(value, unit == 0 || value >= 99.95 ? 0 : value >= 9.995 ? 1 : 2) + UNITS[unit];
    }

    public static String decimal(double value, int places) {
        var digits = new StringBuilder().append(Math.round(value * Math.pow(10, places)));
        while (digits.length() <= places) {
            digits.insert(0, '0');
        }
        int point = digits.length() - places;
        if (places > 0) {
            digits.insert(point, '.');
        }
        for (int comma = point - 3; comma > 0; comma -= 3) {
            digits.insert(comma, ',');
        }
        return digits.toString();
    }

    /** Such as "1 write" and "1,056 writes". */
    public static String count(long count, String noun) {
        return decimal((double) count, 0) + " " + noun + (count == 1 ? "" : "s");
    }
}
