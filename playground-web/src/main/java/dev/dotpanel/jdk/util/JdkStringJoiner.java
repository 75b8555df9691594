package dev.dotpanel.jdk.util;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

final class JdkStringJoiner {
    private final List<String> parts = new ArrayList<>();
    private final String delimiter;
    private final String prefix;
    private final String suffix;
    private String empty;

    public JdkStringJoiner(CharSequence delimiter) {
        this(delimiter, "", "");
    }

    public JdkStringJoiner(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
        this.delimiter = delimiter.toString();
        this.prefix = prefix.toString();
        this.suffix = suffix.toString();
        empty = this.prefix + this.suffix;
    }

    public JdkStringJoiner setEmptyValue(CharSequence text) {
        empty = text.toString();
        return this;
    }

    public JdkStringJoiner add(@Nullable CharSequence part) {
        parts.add(String.valueOf(part));
        return this;
    }

    public JdkStringJoiner merge(JdkStringJoiner other) {
        return other.parts.isEmpty() ? this : add(String.join(other.delimiter, other.parts));
    }

    public int length() {
        return toString().length();
    }

    @Override
    public String toString() {
        return parts.isEmpty() ? empty : prefix + String.join(delimiter, parts) + suffix;
    }
}
