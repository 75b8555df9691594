package dev.dotpanel.trace;

import java.io.IOException;
import java.io.Reader;

/** Splits a stream into lines, and a line into fields, without allocating for either. */
final class CsvRows {
    static final int MOST_FIELDS = 256;

    private static final int LONGEST = 1 << 16;

    final char[] buffer = new char[2 * LONGEST];

    /** Where each field of the line starts and stops in the buffer, without its quotes and padding. */
    final int[] starts = new int[MOST_FIELDS];

    final int[] stops = new int[MOST_FIELDS];

    private final Reader in;
    private int start;
    private int stop = -1;
    private int end;
    private long line;
    private boolean last;

    CsvRows(Reader in) {
        this.in = in;
    }

    /** Moves to the next line; false at the end of the stream. */
    boolean next() throws IOException {
        if (last) {
            return false;
        }
        start = stop + 1;
        for (int at = start; ; ) {
            while (at < end && buffer[at] != '\n') {
                at++;
            }
            int length = at - start;
            if (length >= LONGEST) {
                throw new IOException("line " + (line + 1) + " is longer than " + LONGEST + " characters");
            }
            last = at == end && !refill();
            at = start + length;
            if (last || buffer[at] == '\n') {
                stop = at;
                line++;
                return !last || length > 0;
            }
        }
    }

    /** Finds the line's fields, and counts them up to the last that is not empty. */
    int split(char separator) {
        int fields = 0;
        int filled = 0;
        for (int at = start; at <= stop && fields < MOST_FIELDS; at++) {
            int from = -1;
            int to = at;
            for (boolean quoted = false; at < stop && (quoted || buffer[at] != separator); at++) {
                char c = buffer[at];
                if (c == '"') {
                    quoted = !quoted;
                } else if (c > ' ' && c != '\u00A0') {
                    from = from < 0 ? at : from;
                    to = at + 1;
                }
            }
            if (from >= 0 || separator != ' ') {
                starts[fields] = from < 0 ? to : from;
                stops[fields++] = to;
                filled = from < 0 ? filled : fields;
            }
        }
        return filled;
    }

    String text() {
        return new String(buffer, start, stop - start);
    }

    String field(int index) {
        return new String(buffer, starts[index], stops[index] - starts[index]);
    }

    long line() {
        return line;
    }

    /** Whether the stream stops in this line, without a line end. */
    boolean isLast() {
        return last;
    }

    private boolean refill() throws IOException {
        System.arraycopy(buffer, start, buffer, 0, end - start);
        end -= start;
        start = 0;
        int read = in.read(buffer, end, buffer.length - end);
        end += Math.max(read, 0);
        return read > 0;
    }
}
