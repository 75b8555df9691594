package dev.dotpanel.trace;

import dev.dotpanel.textfile.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What comes before the first row of an analyzer's CSV: comments that may give channels and rate, and a row of titles. */
final class CsvHeader {
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');
    private static final int MOST_LINES = 1000;

    /** The titles of the columns, the time's included. */
    List<String> titles = List.of();

    double sampleRate = Double.NaN;

    private List<String> channels = List.of();
    private boolean fromSigrok;

    /** Whether a file that begins with this text is a CSV and not a hex script, which may have commas too. */
    static boolean begins(String text) {
        var header = new CsvHeader();
        boolean quoted = false;
        List<String> row = List.of();
        for (int start = 0, lines = 0, end; start < text.length() && lines < MOST_LINES; start = end + 1, lines++) {
            end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            String line = text.substring(start, end);
            if (!header.take(line)) {
                row = split(line);
                break;
            }
            quoted = isComment(line) ? quoted : line.trim().startsWith("\"");
        }
        List<String> names = header.names();
        boolean levels = names.size() > 2 && row.size() >= names.size() && isLevel(row.get(row.size() - 1));
        // In a script, "Time" can only stand in quotes, and RS only before an equals sign.
        boolean namesRs =
                names.contains("RS") && !quoted && !String.join("", names).contains("=");
        return header.namesTime()
                ? levels || !quoted
                : namesRs || !header.channels.isEmpty() || (levels && (header.hasTime() || header.sampleRate > 0));
    }

    static boolean isComment(String line) {
        String text = line.replace('"', ' ').trim().toLowerCase(Locale.ROOT);
        return text.startsWith(";")
                || text.startsWith("#")
                || text.startsWith("//")
                || text.startsWith("sep=")
                || text.startsWith("meta ")
                || text.startsWith("frame-")
                || split(line).isEmpty();
    }

    static boolean isLevel(String field) {
        return field.equals("0") || field.equals("1");
    }

    /** Takes the next line if it belongs to the header. */
    boolean take(String line) {
        if (isComment(line)) {
            comment(line.replace("\"", ""));
            return true;
        }
        List<String> fields = split(line);
        // A row of samples begins with a number. Whatever stands above the titles is passed over.
        if (namesTime() || "0123456789-+.,".indexOf((fields.get(0) + " ").charAt(0)) >= 0) {
            return false;
        }
        titles = fields;
        return true;
    }

    /** The name of each column. sigrok calls them all "logic", and names the channels in a comment. */
    List<String> names() {
        int first = hasTime() ? 1 : 0;
        var names = new ArrayList<>(titles.isEmpty() ? channels : titles);
        for (int i = first; i < titles.size(); i++) {
            if (titles.get(i).equalsIgnoreCase("logic") || titles.get(i).isEmpty()) {
                names.set(i, i - first < channels.size() ? channels.get(i - first) : "Channel " + (i - first));
            }
        }
        return names;
    }

    boolean hasTime() {
        return !titles.isEmpty() && (isTime(titles.get(0)) || countsSamples());
    }

    /** The unit of the first column, or the time from row to row if it holds no time; NaN if the file does not say. */
    double unitNanos() {
        if (!hasTime() || countsSamples()) {
            return 1e9 / sampleRate;
        }
        String title = titles.get(0).toLowerCase(Locale.ROOT);
        int open = Math.max(
                Math.max(title.indexOf('['), title.indexOf('(')), Math.max(title.indexOf('_'), title.indexOf('/')));
        double named =
                Quantity.nanos("1" + title.substring(open + 1).replace("]", "").replace(")", ""));
        if (open >= 0 && !Double.isNaN(named)) {
            return named;
        } else if (title.endsWith("seconds") && !title.equals("seconds")) {
            return Quantity.nanos("1" + (title.startsWith("micro") ? "u" : title.substring(0, 1)) + "s");
        }
        // sigrok counts in the largest unit that is no longer than a sample.
        double unit = 1e9;
        while (fromSigrok && title.equals("time") && unit * sampleRate > 1e9) {
            unit /= 1000;
        }
        return unit;
    }

    private static boolean isTime(String title) {
        String text = title.toLowerCase(Locale.ROOT);
        return text.startsWith("time")
                || text.endsWith("seconds")
                || text.equals("t")
                || text.startsWith("t[")
                || text.startsWith("t [");
    }

    private boolean namesTime() {
        return titles.size() > 1 && isTime(titles.get(0));
    }

    private boolean countsSamples() {
        return titles.get(0).toLowerCase(Locale.ROOT).startsWith("sample");
    }

    private void comment(String line) {
        String text = line.toLowerCase(Locale.ROOT).replace(" ", "");
        int colon = line.indexOf(':');
        List<String> values = colon < 0 ? List.of() : split(line.substring(colon + 1));
        fromSigrok |= text.contains("bylibsigrok") && !text.contains("4dsl");
        if (text.contains("samplerate:") && !values.isEmpty()) {
            sampleRate = Quantity.hertz(String.join(values.size() > 1 && line.contains(",") ? "." : "", values));
        } else if (text.contains("channels(")) {
            channels = values;
        }
    }

    /** What parts the fields of a line: the first of tab, semicolon, bar and comma that it has, or else a space. */
    static char separator(String line) {
        for (char separator : SEPARATORS) {
            boolean quoted = false;
            for (int i = 0; i < line.length(); i++) {
                quoted ^= line.charAt(i) == '"';
                if (!quoted && line.charAt(i) == separator) {
                    return separator;
                }
            }
        }
        return ' ';
    }

    /** A line's fields without their quotes and padding, less any empty ones at its end. */
    static List<String> split(String line) {
        char separator = separator(line.trim());
        var fields = new ArrayList<String>();
        var field = new StringBuilder();
        boolean quoted = false;
        for (char c : (line.trim() + separator).toCharArray()) {
            quoted ^= c == '"';
            if (c == separator && !quoted) {
                addField(fields, field.toString().replace('\u00A0', ' ').trim(), separator);
                field.setLength(0);
            } else if (c != '"') {
                field.append(c);
            }
        }
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }

    /** Between spaces, "Time [s]" and "Channel 0" are still one title each. */
    private static void addField(List<String> fields, String field, char separator) {
        String last = fields.isEmpty() ? "" : fields.get(fields.size() - 1);
        if (separator == ' '
                && !last.isEmpty()
                && (field.startsWith("[") || field.startsWith("(") || last.equalsIgnoreCase("channel"))) {
            fields.set(fields.size() - 1, (last + " " + field).trim());
        } else if (separator != ' ' || !field.isEmpty()) {
            fields.add(field);
        }
    }
}
