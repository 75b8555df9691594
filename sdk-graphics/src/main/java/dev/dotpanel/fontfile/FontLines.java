package dev.dotpanel.fontfile;

import dev.dotpanel.assetfile.Quoting;
import dev.dotpanel.textfile.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;

/** Walks through the lines of a font that is text. It makes no string of a line, since there can be millions. */
final class FontLines {
    private static final int LONGEST = 1 << 16;
    /** A table is quicker than comparing, since digits and letters come in no order that a processor can predict. */
    private static final byte[] DIGITS = digits();

    private final Reader in;
    private final char[] chars = new char[2 * LONGEST];
    private int filled;
    private int next;
    private int start;
    private int end;
    private int number;

    FontLines(InputStream in) throws IOException {
        this.in = TextInput.reader(in);
    }

    /** Moves to the next line that is not blank, and leaves out the spaces around it. Returns false at the end. */
    boolean next() throws IOException {
        do {
            if (!nextLine()) {
                return false;
            }
            while (start < end && isSpace(chars[start])) {
                start++;
            }
            while (start < end && isSpace(chars[end - 1])) {
                end--;
            }
        } while (start == end);
        return true;
    }

    private boolean nextLine() throws IOException {
        start = next;
        end = lineEnd(start);
        while (end == filled && end - start <= LONGEST && refill()) {
            end = lineEnd(end);
        }
        if (start == filled) {
            return false;
        }
        number++;
        if (end - start > LONGEST) {
            throw error("longer than " + LONGEST + " characters");
        }
        next = Math.min(filled, end + 1);
        return true;
    }

    private int lineEnd(int from) {
        int at = from;
        while (at < filled && chars[at] != '\n') {
            at++;
        }
        return at;
    }

    private boolean refill() throws IOException {
        System.arraycopy(chars, start, chars, 0, filled - start);
        filled -= start;
        start = 0;
        next = 0;
        end = filled;
        int count = in.read(chars, filled, chars.length - filled);
        filled += Math.max(0, count);
        return count > 0;
    }

    /** Quotes count too, as BDF puts them around some values and not around others. */
    static boolean isSpace(char c) {
        return c <= ' ' || c == '"' || c == '\u00A0' || c == '\uFEFF';
    }

    int number() {
        return number;
    }

    int length() {
        return end - start;
    }

    char charAt(int index) {
        return chars[start + index];
    }

    String text(int from, int to) {
        return new String(chars, start + from, to - from);
    }

    /** Where the hex digits that start at this index end. */
    int endOfHex(int from) {
        int at = start + from;
        while (at < end && digit(chars[at]) >= 0) {
            at++;
        }
        return at - start;
    }

    /** Stores so many hex digits, two to a byte and the first of them high. */
    void copyHex(int from, int digits, byte[] into, int offset) {
        int at = start + from;
        for (int i = 0; i < digits / 2; i++, at += 2) {
            into[offset + i] = (byte) (digit(chars[at]) << 4 | digit(chars[at + 1]));
        }
        if (digits % 2 == 1) {
            into[offset + digits / 2] = (byte) (digit(chars[at]) << 4);
        }
    }

    /** The value of a hex digit, or -1. */
    static int digit(char c) {
        return c < DIGITS.length ? DIGITS[c] : -1;
    }

    private static byte[] digits() {
        byte[] digits = new byte[128];
        for (int c = 0; c < digits.length; c++) {
            digits[c] = (byte) Character.digit(c, 16);
        }
        return digits;
    }

    IOException expected(String what) {
        return error("expected " + what + ", found " + Quoting.of(text(0, length())));
    }

    IOException error(String message) {
        return new IOException("line " + number + ": " + message);
    }
}
