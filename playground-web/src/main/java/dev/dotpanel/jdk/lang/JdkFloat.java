package dev.dotpanel.jdk.lang;

import dev.dotpanel.jdk.Digits;

final class JdkFloat {
    private JdkFloat() {}

    public static float parseFloat(String text) {
        return (float) Digits.toDouble(text);
    }
}
