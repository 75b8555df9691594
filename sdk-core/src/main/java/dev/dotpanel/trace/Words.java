package dev.dotpanel.trace;

import java.io.IOException;
import java.io.Reader;

/** Splits a stream at white space without allocating for each word. */
final class Words {
    private static final int LONGEST = 1 << 16;

    private final Reader in;
    private final char[] buffer = new char[2 * LONGEST];
    private int start;
    private int stop;
    private int end;
    private int line = 1;

    Words(Reader in) {
        this.in = in;
    }

    /** Moves to the next word; false at the end of the stream. */
    boolean next() throws IOException {
        int at = stop;
        int lines = 0;
        do {
            while (at < end && buffer[at] <= ' ') {
                lines += buffer[at++] == '\n' ? 1 : 0;
            }
            start = at;
            if (at == end && !refill()) {
                stop = start;
                return false;
            }
            at = start;
        } while (buffer[at] <= ' ');
        line += lines;
        while (true) {
            while (at < end && buffer[at] > ' ') {
                at++;
            }
            int length = at - start;
            if (length >= LONGEST) {
                throw new IOException("line " + line + ": a word is longer than " + LONGEST + " characters");
            }
            if (at < end || !refill()) {
                stop = start + length;
                return true;
            }
            at = start + length;
        }
    }

    int length() {
        return stop - start;
    }

    char charAt(int index) {
        return buffer[start + index];
    }

    String text(int from) {
        return new String(buffer, start + from, length() - from);
    }

    int line() {
        return line;
    }

    /** Whether the stream stops at this word, without so much as a line end. */
    boolean isLast() {
        return stop == end;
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
