package dev.dotpanel.jdk;

/**
 * The size of a number, in decimal.
 *
 * @param digits with no zero at either end, so empty for zero
 * @param point how many places come before the decimal point: 2 for 12.5, 1 for zero, and -1 for 0.05
 */
public record Digits(String digits, int point) {
    private static final int MOST_FLOAT_DIGITS = 9;

    /** Reads a number such as -12.50 or 1.25E+1. */
    public static Digits parse(String number) {
        var digits = new StringBuilder();
        int point = 0;
        boolean whole = true;
        for (int i = 0; i < number.length(); i++) {
            char c = number.charAt(i);
            if (c == 'e' || c == 'E') {
                point += (int) ScriptMath.parse(number.substring(i + 1));
                break;
            } else if (c == '.') {
                whole = false;
            } else if (c == '0' && digits.length() == 0) {
                point -= whole ? 0 : 1;
            } else if (c != '-') {
                digits.append(c);
                point += whole ? 1 : 0;
            }
        }
        return trimmed(digits.toString(), point);
    }

    /** The fewest digits that tell a finite number from its neighbours; but Java prefers two digits to one. */
    public static Digits of(double x) {
        Digits fewest = parse(ScriptMath.exponential(x));
        return fewest.digits.length() == 1 ? parse(ScriptMath.exponential(x, 2)) : fewest;
    }

    public static Digits of(float x) {
        int count = 2;
        while (count < MOST_FLOAT_DIGITS && (float) ScriptMath.parse(ScriptMath.exponential(x, count)) != x) {
            count++;
        }
        // Of two that are as near, JavaScript takes the larger and Java the even one.
        Digits exact = exactly(x);
        boolean halfway = exact.digits.length() == count + 1 && exact.at(count) == '5';
        return halfway ? exact.cut(count, exact.at(count - 1) % 2 == 1) : exact.round(count);
    }

    /** Enough of a double's true value to tell on which side of its shortest digits it lies. */
    public static Digits exactly(double x) {
        return parse(ScriptMath.exponential(x, 100));
    }

    private static Digits trimmed(String digits, int point) {
        int end = digits.length();
        while (end > 0 && digits.charAt(end - 1) == '0') {
            end--;
        }
        return new Digits(digits.substring(0, end), end == 0 ? 1 : point);
    }

    public boolean isZero() {
        return digits.isEmpty();
    }

    /** The digit at a place counted from the first, or '0' beyond either end. */
    public char at(int place) {
        return place >= 0 && place < digits.length() ? digits.charAt(place) : '0';
    }

    public String between(int from, int to) {
        var text = new StringBuilder();
        for (int place = from; place < to; place++) {
            text.append(at(place));
        }
        return text.toString();
    }

    /** What comes before the point, at least "0". */
    public String whole() {
        return point > 0 ? between(0, point) : "0";
    }

    public Digits times(int factor) {
        var product = new StringBuilder();
        long carry = 0;
        for (int place = digits.length() - 1; place >= 0 || carry > 0; place--) {
            carry += (long) (at(place) - '0') * factor;
            product.insert(0, (char) ('0' + carry % 10));
            carry /= 10;
        }
        return trimmed(product.toString(), point + product.length() - digits.length());
    }

    /** Keeps this many places, and rounds a half up. */
    public Digits round(int places) {
        return cut(places, at(places) >= '5');
    }

    /** Keeps this many places, and may add one to the last of them. */
    public Digits cut(int places, boolean up) {
        if (places >= digits.length()) {
            return this;
        }
        if (!up) {
            return trimmed(between(0, places), point);
        }
        int last = places - 1;
        while (at(last) == '9') {
            last--;
        }
        return last < 0 ? new Digits("1", point - last) : new Digits(between(0, last) + (char) (at(last) + 1), point);
    }

    /** A number that is not negative, with zeros before it. */
    public static String padded(long value, int width) {
        String figures = Long.toString(value);
        return "0".repeat(Math.max(width - figures.length(), 0)) + figures;
    }

    /** The same figures in the script that has this zero. */
    public static String inScript(String figures, char zero) {
        char[] text = figures.toCharArray();
        for (int i = 0; i < text.length; i++) {
            text[i] = (char) (text[i] - '0' + zero);
        }
        return new String(text);
    }

    /** Puts a separator before each group of figures, counted from the right. A size of 0 makes no groups. */
    public static String grouped(String figures, int size, char separator) {
        var text = new StringBuilder(figures);
        for (int at = figures.length() - size; size > 0 && at > 0; at -= size) {
            text.insert(at, separator);
        }
        return text.toString();
    }

    /** As Double.toString writes it. */
    public String toJava() {
        return point > -3 && point <= 7
                ? whole() + "." + between(point, Math.max(digits.length(), point + 1))
                : at(0) + "." + between(1, Math.max(digits.length(), 2)) + "E" + (point - 1);
    }

    /** As Double.parseDouble reads it, but for hexadecimal. */
    public static double toDouble(String text) {
        String number = text.trim();
        if (number.isEmpty()) {
            throw new NumberFormatException("empty String");
        }
        String unsigned = number.substring(number.charAt(0) == '-' || number.charAt(0) == '+' ? 1 : 0);
        if (unsigned.equals("NaN") || unsigned.equals("Infinity")) {
            return ScriptMath.parse(number);
        }
        int end = number.length() - ("dDfF".indexOf(number.charAt(number.length() - 1)) < 0 ? 0 : 1);
        boolean decimal = end > 0;
        for (int i = 0; i < end; i++) {
            decimal &= "0123456789+-.eE".indexOf(number.charAt(i)) >= 0;
        }
        double value = decimal ? ScriptMath.parse(number.substring(0, end)) : Double.NaN;
        if (Double.isNaN(value)) {
            throw new NumberFormatException("For input string: \"" + number + "\"");
        }
        return value;
    }
}
