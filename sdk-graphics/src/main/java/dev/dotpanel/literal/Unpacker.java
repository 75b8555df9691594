package dev.dotpanel.literal;

/** Reads what {@link Packer} wrote. The text may be cut anywhere, and white space in it is ignored. */
public final class Unpacker {
    private final String what;
    private final String text;
    private int at;
    private int pending;
    private int count;

    /** Starts on text that must be in the given format; {@code what} names the thing in messages. */
    public Unpacker(String what, String format, String... parts) {
        this.what = what;
        text = String.join("", parts);
        for (char expected : (format + ":").toCharArray()) {
            if (!hasMore() || text.charAt(at++) != expected) {
                throw new IllegalArgumentException("This is not an encoded " + what
                        + ", or it is from a later release: " + "it does not start with \"" + format + ":\"");
            }
        }
    }

    public boolean bit() {
        return bits(1) != 0;
    }

    public int number() {
        int value = 0;
        for (int shift = 0; shift < 28; shift += 4) {
            value |= bits(4) << shift;
            if (!bit()) {
                return value;
            }
        }
        throw damaged("a number is too large");
    }

    public int number(int most) {
        int value = number();
        if (value > most) {
            throw damaged("a number is too large");
        }
        return value;
    }

    public int signed() {
        int value = number();
        return value >>> 1 ^ -(value & 1);
    }

    public void columns(int[] words, int offset, int width, int height) {
        for (int y = 0; y < height; y += 32) {
            for (int x = 0; x < width; x++) {
                words[offset++] = bits(Math.min(32, height - y));
            }
        }
    }

    /** Checks that all the text was read. */
    public void end() {
        if (hasMore()) {
            throw damaged("it goes on after its end");
        }
    }

    private int bits(int length) {
        int value = 0;
        for (int done = 0; done < length; ) {
            if (count == 0) {
                pending = nextDigit();
                count = 6;
            }
            int taken = Math.min(count, length - done);
            value |= (pending & ((1 << taken) - 1)) << done;
            pending >>= taken;
            count -= taken;
            done += taken;
        }
        return value;
    }

    private int nextDigit() {
        if (!hasMore()) {
            throw damaged("it is cut short");
        }
        int digit = Packer.DIGITS.indexOf(text.charAt(at));
        if (digit < 0) {
            throw damaged("'" + text.charAt(at) + "' does not belong");
        }
        at++;
        return digit;
    }

    private boolean hasMore() {
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
        return at < text.length();
    }

    private IllegalArgumentException damaged(String why) {
        return new IllegalArgumentException(
                "The encoded " + what + " is damaged at character " + (at + 1) + ": " + why);
    }
}
