package dev.dotpanel.assetfile;

/** Points at a place in a file, for a message. */
public final class Quoting {
    private static final int LONGEST = 40;

    private Quoting() {}

    /** A piece of a file in quotes, short and on one line. */
    public static String of(String text) {
        var plain = new StringBuilder("\"");
        for (int i = 0; i < Math.min(text.length(), LONGEST); i++) {
            char c = text.charAt(i);
            plain.append(Character.isISOControl(c) || c == '\u2028' || c == '\u2029' ? '?' : c);
        }
        return plain.append(text.length() > LONGEST ? "...\"" : "\"").toString();
    }

    /** Such as {@code "line 5: "}. */
    public static String line(String text, int index) {
        int line = 1;
        for (int i = 0; i < index; i++) {
            line += text.charAt(i) == '\n' ? 1 : 0;
        }
        return "line " + line + ": ";
    }
}
