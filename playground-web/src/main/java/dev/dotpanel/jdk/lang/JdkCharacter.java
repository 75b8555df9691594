package dev.dotpanel.jdk.lang;

final class JdkCharacter {
    private JdkCharacter() {}

    public static String toString(int codePoint) {
        return new String(Character.toChars(codePoint));
    }

    /** Every space but the three that do not break. */
    public static boolean isWhitespace(int c) {
        return c >= '\t' && c <= '\r'
                || c >= 0x1C && c <= ' '
                || c == 0x1680
                || c >= 0x2000 && c <= 0x200A && c != 0x2007
                || c == 0x2028
                || c == 0x2029
                || c == 0x205F
                || c == 0x3000;
    }
}
