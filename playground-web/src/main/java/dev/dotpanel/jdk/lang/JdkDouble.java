package dev.dotpanel.jdk.lang;

import dev.dotpanel.jdk.Digits;

final class JdkDouble {
    private JdkDouble() {}

    public static double parseDouble(String text) {
        return Digits.toDouble(text);
    }
}
