package dev.dotpanel.textfile;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/**
 * Decodes UTF-8 and UTF-16, with or without a byte order mark. A byte that is not valid UTF-8 is read as Windows-1252,
 * and every line ends in a plain line feed.
 */
public final class TextInput extends Reader {
    private static final String WINDOWS_80_TO_9F = "€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    private static final int SAMPLE = 256;

    private enum Encoding {
        UTF_8,
        UTF_16LE,
        UTF_16BE
    }

    private final InputStream in;
    private final byte[] bytes = new byte[1 << 15];
    private final boolean isLive;
    private final Encoding encoding;
    private int at;
    private int end;
    private char lowSurrogate;
    private boolean afterReturn;
    /** How many characters the current read has given. */
    private int written;
    /** Where in its read the first character that was not UTF-8 stands, or -1. */
    private int firstGuess = -1;

    private TextInput(InputStream in, boolean isLive) throws IOException {
        this.in = in;
        this.isLive = isLive;
        has(isLive ? 2 : SAMPLE);
        encoding = detect();
    }

    /** Streams the text; closing the reader closes the stream. */
    public static Reader reader(InputStream in) throws IOException {
        return new TextInput(in, false);
    }

    /** Streams text that is still being written, as by {@code tail -f}: a read gives what has arrived so far. */
    public static Reader live(InputStream in) throws IOException {
        return new TextInput(in, true);
    }

    /** Decodes a whole file. */
    public static String decode(byte[] bytes) {
        return decode(bytes, warning -> {});
    }

    /** Decodes a whole file, and warns once if some of it had to be read as Windows-1252. */
    public static String decode(byte[] bytes, Consumer<String> warn) {
        try (var reader = new TextInput(new ByteArrayInputStream(bytes), false)) {
            char[] chars = new char[bytes.length];
            String text = new String(chars, 0, Math.max(0, reader.read(chars)));
            if (reader.firstGuess >= 0) {
                int line = 1;
                for (int i = 0; i < reader.firstGuess; i++) {
                    line += chars[i] == '\n' ? 1 : 0;
                }
                warn.accept("line " + line + " is not UTF-8, so it was read as Windows-1252 (Western European)."
                        + " If letters look wrong, save the file as UTF-8");
            }
            return text;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = 0;
        while (count < length) {
            if (encoding == Encoding.UTF_8 && lowSurrogate == 0 && !afterReturn) {
                count += copyAscii(into, offset + count, length - count);
                if (count == length) {
                    break;
                }
            }
            if (isLive && count > 0 && at == end && lowSurrogate == 0) {
                break;
            }
            written = count;
            int c = encoding == Encoding.UTF_8 ? nextOfUtf8() : nextOfUtf16();
            if (c < 0) {
                return count == 0 ? -1 : count;
            }
            if (c != '\n' || !afterReturn) {
                into[offset + count++] = c == '\r' ? '\n' : (char) c;
            }
            afterReturn = c == '\r';
        }
        return count;
    }

    /** Copies what needs no decoding, which is nearly all of most files. */
    private int copyAscii(char[] into, int offset, int most) {
        int limit = Math.min(most, end - at);
        int count = 0;
        for (; count < limit && bytes[at + count] >= 0 && bytes[at + count] != '\r'; count++) {
            into[offset + count] = (char) bytes[at + count];
        }
        at += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private Encoding detect() {
        if (end >= 3 && peek(0) == 0xEF && peek(1) == 0xBB && peek(2) == 0xBF) {
            at = 3;
            return Encoding.UTF_8;
        }
        int mark = end < 2 ? 0 : peek(0) << 8 | peek(1);
        if (mark == 0xFFFE || mark == 0xFEFF) {
            at = 2;
            return mark == 0xFFFE ? Encoding.UTF_16LE : Encoding.UTF_16BE;
        }
        // Every format we read is mostly ASCII, which in UTF-16 has a zero in every other byte.
        int pairs = Math.min(end, SAMPLE) / 2;
        int balance = 0;
        for (int i = 0; i < pairs; i++) {
            balance += (peek(2 * i + 1) == 0 ? 1 : 0) - (peek(2 * i) == 0 ? 1 : 0);
        }
        if (Math.abs(balance) * 4 <= pairs) {
            return Encoding.UTF_8;
        }
        return balance > 0 ? Encoding.UTF_16LE : Encoding.UTF_16BE;
    }

    private int nextOfUtf16() throws IOException {
        if (!has(2)) {
            return -1;
        }
        int c = encoding == Encoding.UTF_16LE ? peek(1) << 8 | peek(0) : peek(0) << 8 | peek(1);
        at += 2;
        return c;
    }

    private int nextOfUtf8() throws IOException {
        if (lowSurrogate != 0) {
            int c = lowSurrogate;
            lowSurrogate = 0;
            return c;
        }
        if (at == end && !has(1)) {
            return -1;
        }
        return bytes[at] >= 0 ? bytes[at++] : nextBeyondAscii();
    }

    private int nextBeyondAscii() throws IOException {
        int first = peek(0);
        int length = first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : 2;
        boolean valid = first >= 0xC2 && first <= 0xF4 && has(length);
        int codePoint = first & (0x7F >> length);
        for (int i = 1; valid && i < length; i++) {
            valid = (peek(i) & 0xC0) == 0x80;
            codePoint = codePoint << 6 | (peek(i) & 0x3F);
        }
        int least = length == 4 ? 0x10000 : length == 3 ? 0x800 : 0x80;
        if (!valid || codePoint < least || codePoint > Character.MAX_CODE_POINT) {
            at++;
            firstGuess = firstGuess < 0 ? written : firstGuess;
            return first < 0xA0 ? WINDOWS_80_TO_9F.charAt(first - 0x80) : first;
        }
        at += length;
        if (length < 4) {
            return codePoint;
        }
        lowSurrogate = Character.lowSurrogate(codePoint);
        return Character.highSurrogate(codePoint);
    }

    private int peek(int ahead) {
        return bytes[at + ahead] & 0xFF;
    }

    private boolean has(int count) throws IOException {
        while (end - at < count) {
            System.arraycopy(bytes, at, bytes, 0, end - at);
            end -= at;
            at = 0;
            int read = in.read(bytes, end, bytes.length - end);
            if (read < 0) {
                return false;
            }
            end += read;
        }
        return true;
    }
}
