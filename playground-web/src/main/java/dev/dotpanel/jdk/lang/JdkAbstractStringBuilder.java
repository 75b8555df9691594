package dev.dotpanel.jdk.lang;

import dev.dotpanel.jdk.Digits;
import org.jspecify.annotations.Nullable;

/** What StringBuilder and StringBuffer share. Every way to print a double or a float ends here. */
final class JdkAbstractStringBuilder {
    char[] buffer = {};
    int length;

    private JdkAbstractStringBuilder() {}

    public void setLength(int wanted) {
        if (wanted < 0) {
            throw new StringIndexOutOfBoundsException("String index out of range: " + wanted);
        } else if (wanted > length) {
            insert(length, "\0".repeat(wanted - length));
        }
        length = wanted;
    }

    JdkAbstractStringBuilder append(@Nullable CharSequence text) {
        return insert(length, String.valueOf(text));
    }

    /** The two halves of a character such as an emoji keep their order. */
    public JdkAbstractStringBuilder reverse() {
        String text = new String(buffer, 0, length);
        for (int at = 0, size; at < length; at += size) {
            size = Character.charCount(text.codePointAt(at));
            text.getChars(at, at + size, buffer, length - at - size);
        }
        return this;
    }

    native JdkAbstractStringBuilder insert(int index, String text);

    JdkAbstractStringBuilder insert(int index, double x) {
        return insertNumber(index, x, Double.isFinite(x) ? Digits.of(x) : null);
    }

    JdkAbstractStringBuilder insert(int index, float x) {
        return insertNumber(index, x, Float.isFinite(x) ? Digits.of(x) : null);
    }

    private JdkAbstractStringBuilder insertNumber(int index, double x, @Nullable Digits digits) {
        String size = digits != null ? digits.toJava() : Double.isNaN(x) ? "NaN" : "Infinity";
        return insert(index, x < 0 || 1 / x < 0 ? "-" + size : size);
    }
}
