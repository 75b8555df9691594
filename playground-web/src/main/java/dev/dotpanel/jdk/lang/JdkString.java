package dev.dotpanel.jdk.lang;

import dev.dotpanel.jdk.Original;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

final class JdkString {
    private JdkString() {}

    private String self() {
        return (String) (Object) this;
    }

    public boolean isBlank() {
        return stripLeading().isEmpty();
    }

    /** JavaScript's trim would take the no-break spaces too. */
    public String strip() {
        return stripLeading().stripTrailing();
    }

    public String stripLeading() {
        int start = 0;
        while (start < self().length() && Character.isWhitespace(self().charAt(start))) {
            start++;
        }
        return self().substring(start);
    }

    public String stripTrailing() {
        int end = self().length();
        while (end > 0 && Character.isWhitespace(self().charAt(end - 1))) {
            end--;
        }
        return self().substring(0, end);
    }

    @Original("substring")
    private native String slice(int start, int end);

    public String substring(int start, int end) {
        if (start < 0 || start > end || end > self().length()) {
            throw new StringIndexOutOfBoundsException(
                    "begin " + start + ", end " + end + ", length " + self().length());
        }
        return slice(start, end);
    }

    @Original("indexOf")
    private native int find(String part, int from);

    public int indexOf(String part, int from) {
        return find(part, Math.min(from, self().length()));
    }

    @Original("startsWith")
    private native boolean hasAt(String part, int index);

    public boolean startsWith(String part, int index) {
        return index >= 0 && hasAt(part, index);
    }

    public Stream<String> lines() {
        return endedLines().stream();
    }

    /** Every line but an empty last one. */
    private List<String> endedLines() {
        String text = self().replace("\r\n", "\n").replace('\r', '\n');
        var lines = new ArrayList<String>();
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            lines.add(text.substring(start, end));
        }
        return lines;
    }

    public String indent(int spaces) {
        var text = new StringBuilder();
        for (String line : endedLines()) {
            text.append(spaces >= 0 ? " ".repeat(spaces) + line : line.substring(-Math.max(spaces, -indentOf(line))))
                    .append('\n');
        }
        return text.toString();
    }

    public String stripIndent() {
        List<String> lines = ((JdkString) (Object) (self() + (self().endsWith("\r") ? "\r" : "\n"))).endedLines();
        int common = indentOf(lines.get(lines.size() - 1));
        for (String line : lines) {
            common = line.isBlank() ? common : Math.min(common, indentOf(line));
        }
        var text = new StringJoiner("\n");
        for (String line : lines) {
            text.add(line.isBlank() ? "" : line.substring(common).stripTrailing());
        }
        return text.toString();
    }

    private static int indentOf(String line) {
        return line.length() - line.stripLeading().length();
    }

    public <R> R transform(Function<? super String, ? extends R> function) {
        return function.apply(self());
    }

    public boolean equalsIgnoreCase(@Nullable String other) {
        return other != null && compareToIgnoreCase(other) == 0;
    }

    /** Letters such as ς have no lower case of their own but that of their upper case. */
    public int compareToIgnoreCase(String other) {
        for (int i = 0; i < Math.min(self().length(), other.length()); i++) {
            int difference = Character.toLowerCase(Character.toUpperCase(self().charAt(i)))
                    - Character.toLowerCase(Character.toUpperCase(other.charAt(i)));
            if (difference != 0) {
                return difference;
            }
        }
        return self().length() - other.length();
    }

    public static String join(CharSequence delimiter, CharSequence... elements) {
        return String.join(delimiter, Arrays.asList(elements));
    }
}
