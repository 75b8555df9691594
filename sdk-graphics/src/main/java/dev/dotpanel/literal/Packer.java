package dev.dotpanel.literal;

import java.util.ArrayList;
import java.util.List;

/**
 * Writes a format's name, a colon, and then a stream of bits, six to a character in the URL-safe Base64 alphabet,
 * lowest bit first. Applications keep this text in their source, so the layout never changes under the same name.
 */
public final class Packer {
    static final String DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
    // A class file's string constant holds 65,535 bytes.
    private static final int LONGEST_PART = 60_000;

    private final StringBuilder text;
    private int pending;
    private int count;

    public Packer(String format) {
        text = new StringBuilder(format).append(':');
    }

    public void bit(boolean on) {
        pending |= (on ? 1 : 0) << count;
        if (++count == 6) {
            text.append(DIGITS.charAt(pending));
            pending = 0;
            count = 0;
        }
    }

    /** Writes a number that is not negative in groups of four bits, each followed by whether there is another. */
    public void number(int value) {
        do {
            bits(value, 4);
            value >>>= 4;
            bit(value != 0);
        } while (value != 0);
    }

    /** Writes 0, -1, 1, -2 and so on as the numbers 0, 1, 2, 3. */
    public void signed(int value) {
        number(value << 1 ^ value >> 31);
    }

    /** Writes dots that are held in bands of 32 rows, a word to each column of a band. */
    public void columns(int[] words, int offset, int width, int height) {
        for (int y = 0; y < height; y += 32) {
            for (int x = 0; x < width; x++) {
                bits(words[offset++], Math.min(32, height - y));
            }
        }
    }

    private void bits(int value, int length) {
        for (int i = 0; i < length; i++) {
            bit((value >>> i & 1) != 0);
        }
    }

    /** Ends the text, and cuts it into parts short enough for string literals. */
    public List<String> parts() {
        while (count != 0) {
            bit(false);
        }
        var parts = new ArrayList<String>();
        for (int at = 0; at < text.length(); at += LONGEST_PART) {
            parts.add(text.substring(at, Math.min(at + LONGEST_PART, text.length())));
        }
        return List.copyOf(parts);
    }
}
