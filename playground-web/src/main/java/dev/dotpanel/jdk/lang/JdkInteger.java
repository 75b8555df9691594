package dev.dotpanel.jdk.lang;

import dev.dotpanel.jdk.Original;

final class JdkInteger {
    private JdkInteger() {}

    @Original("parseInt")
    private static native int parse(String text, int radix);

    /** A sketch may well show this message. */
    public static int parseInt(String text, int radix) {
        try {
            return parse(text, radix);
        } catch (NumberFormatException e) {
            throw new NumberFormatException(
                    "For input string: \"" + text + "\"" + (radix == 10 ? "" : " under radix " + radix));
        }
    }
}
