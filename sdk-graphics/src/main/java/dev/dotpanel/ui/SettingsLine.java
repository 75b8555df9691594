package dev.dotpanel.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * One line of a settings file: {@code name = value}, a comment that starts with {@code #} or {@code ;}, or nothing.
 *
 * @param text the line as it stands, without its ending
 */
record SettingsLine(String text) {
    private static final String PLAIN = "\\\"\n\r\t";
    private static final String ESCAPED = "\\\"nrt";

    static List<SettingsLine> split(String file) {
        String text = file.replace("\r\n", "\n").replace('\r', '\n');
        var lines = new ArrayList<SettingsLine>();
        for (int start = text.startsWith("\uFEFF") ? 1 : 0; start < text.length(); ) {
            int feed = text.indexOf('\n', start);
            int end = feed < 0 ? text.length() : feed;
            lines.add(new SettingsLine(text.substring(start, end)));
            start = end + 1;
        }
        return lines;
    }

    static SettingsLine of(String name, String value) {
        var quoted = new StringBuilder("\"");
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            int special = PLAIN.indexOf(c);
            quoted.append(special < 0 ? String.valueOf(c) : "\\" + ESCAPED.charAt(special));
        }
        boolean plain = quoted.length() == value.length() + 1 && value.equals(trim(value)) && !value.contains("#");
        return new SettingsLine(tidy(name) + " = " + (plain && !value.isEmpty() ? value : quoted + "\""));
    }

    /** What two names are compared by: letter case and the amount of space do not count. */
    static String keyOf(String name) {
        return tidy(name).toLowerCase(Locale.ROOT);
    }

    /** A name with single spaces, and with no sign that would be read as part of the file's own syntax. */
    private static String tidy(String name) {
        var tidy = new StringBuilder();
        String trimmed = trim(name);
        for (int i = 0; i < trimmed.length(); i++) {
            char c = trimmed.charAt(i);
            if (!isSpace(c)) {
                tidy.append(c == '=' || (tidy.length() == 0 && (c == '#' || c == ';')) ? '_' : c);
            } else if (tidy.charAt(tidy.length() - 1) != ' ') {
                tidy.append(' ');
            }
        }
        return tidy.length() == 0 ? "_" : tidy.toString();
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || c == '\u00A0' || c == '\uFEFF';
    }

    private static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    static String withoutComment(String value) {
        return trim(value.contains(" #") ? value.substring(0, value.indexOf(" #")) : value);
    }

    boolean isComment() {
        String line = trim(text);
        return line.isEmpty() || line.startsWith("#") || line.startsWith(";");
    }

    /** The name before the equals sign, or "" if this line is not an entry. */
    String name() {
        return isComment() || !text.contains("=") ? "" : trim(text.substring(0, text.indexOf('=')));
    }

    /** As {@link #keyOf} gives it, or "" if this line is not an entry. */
    String key() {
        return name().isEmpty() ? "" : keyOf(name());
    }

    /**
     * The value, without its quotes and escapes if it has them.
     *
     * @throws IllegalArgumentException if the quotes are damaged
     */
    String value() {
        String raw = trim(text.substring(text.indexOf('=') + 1));
        if (!raw.startsWith("\"")) {
            return raw;
        }
        var value = new StringBuilder();
        for (int i = 1; i < raw.length(); i++) {
            char c = raw.charAt(i);
            int escape = c == '\\' && i + 1 < raw.length() ? ESCAPED.indexOf(raw.charAt(i + 1)) : -1;
            if (c == '"') {
                if (new SettingsLine(raw.substring(i + 1)).isComment()) {
                    return value.toString();
                }
                break;
            }
            value.append(escape < 0 ? c : PLAIN.charAt(escape));
            i += escape < 0 ? 0 : 1;
        }
        throw new IllegalArgumentException("in one pair of quotes");
    }
}
