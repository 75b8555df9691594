package dev.dotpanel.imagefile;

import dev.dotpanel.assetfile.AssetStream;
import dev.dotpanel.assetfile.Quoting;
import dev.dotpanel.raster.Raster;
import dev.dotpanel.textfile.TextInput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Reads PBM, PGM and PPM: P1 to P3, which are text, and P4 to P6, which are packed. In PBM, 1 is black. */
final class Netpbm {
    private static final int LONGEST_HEADER = 1 << 16;
    private static final int OPAQUE = 0xFF000000;

    private final String text;
    private final boolean dots;
    private final int channels;
    private final int width;
    private final int height;
    private final int white;
    private int at;

    private Netpbm(String text) throws IOException {
        this.text = text;
        at = skipBlanks(text, 0) + 2;
        int kind = (text.charAt(at - 1) - '1') % 3;
        dots = kind == 0;
        channels = kind == 2 ? 3 : 1;
        width = number("the width", Integer.MAX_VALUE);
        height = number("the height", Integer.MAX_VALUE);
        ImageLimits.check(width, height, 1);
        white = dots ? 1 : number("the value of white, 1 to 65535", 0xFFFF);
        if (white == 0) {
            throw new IOException(Quoting.line(text, at) + "the value of white cannot be 0");
        }
    }

    static boolean isPacked(AssetStream file) {
        return file.has(0, "P4") || file.has(0, "P5") || file.has(0, "P6");
    }

    static boolean isPlain(String text) {
        int at = skipBlanks(text, 0);
        return at + 1 < text.length() && (text.charAt(at) | 0x20) == 'p' && "123".indexOf(text.charAt(at + 1)) >= 0;
    }

    static Raster readPacked(byte[] bytes) throws IOException {
        int header = Math.min(bytes.length, LONGEST_HEADER);
        return new Netpbm(new String(bytes, 0, header, StandardCharsets.ISO_8859_1)).packed(bytes);
    }

    static Raster readPlain(byte[] bytes) throws IOException {
        return new Netpbm(TextInput.decode(bytes)).plain();
    }

    private Raster packed(byte[] bytes) throws IOException {
        int size = white > 0xFF ? 2 : 1;
        int stride = dots ? (width + 7) / 8 : width * channels * size;
        // One blank ends the header. CR LF is taken for one only if the data is then of the right length.
        boolean crLf = text.startsWith("\r\n", at) && bytes.length >= at + 2 + stride * height;
        int start = at + (crLf ? 2 : 1);
        if (bytes.length < start + stride * height) {
            throw cutOff(Math.max(0, bytes.length - start) / stride);
        }
        if (dots) {
            return Raster.ofDots(width, height, (x, y) -> (bytes[start + y * stride + x / 8] << (x % 8) & 0x80) != 0);
        }
        return ofSamples(index -> {
            int first = bytes[start + index * size] & 0xFF;
            return level(size == 1 ? first : first << 8 | (bytes[start + index * 2 + 1] & 0xFF));
        });
    }

    private Raster plain() throws IOException {
        int count = width * height * channels;
        // Each sample takes a character at least, so a short file is given little room whatever its header says.
        byte[] levels = new byte[Math.min(count, text.length())];
        String sample = "a number from 0 to " + white;
        for (int i = 0; i < count; i++) {
            at = skipBlanks(text, at);
            if (at == text.length()) {
                throw cutOff(i / channels / width);
            }
            levels[i] = (byte) level(dots ? 1 - dot() : number(sample, white));
        }
        at = skipBlanks(text, at);
        if (isDigit()) {
            throw expected("the end after " + width + "x" + height + " dots", at + 1);
        }
        return ofSamples(index -> levels[index] & 0xFF);
    }

    private interface Samples {
        int level(int index);
    }

    private Raster ofSamples(Samples samples) {
        return Raster.ofRows(width, height, (y, row) -> {
            for (int x = 0, i = y * width * channels; x < width; x++, i += channels) {
                row[x] = channels == 1
                        ? OPAQUE | samples.level(i) * 0x010101
                        : OPAQUE | samples.level(i) << 16 | samples.level(i + 1) << 8 | samples.level(i + 2);
            }
        });
    }

    /** A sample on the scale of 0 to 255. */
    private int level(int sample) {
        return (Math.min(sample, white) * 255 + white / 2) / white;
    }

    /** PBM needs no space between its digits. */
    private int dot() throws IOException {
        if (text.charAt(at) != '0' && text.charAt(at) != '1') {
            throw expected("0 or 1", at + 1);
        }
        return text.charAt(at++) - '0';
    }

    private int number(String what, int most) throws IOException {
        at = skipBlanks(text, at);
        int start = at;
        int value = 0;
        for (; isDigit(); at++) {
            value = value >= Integer.MAX_VALUE / 10 ? Integer.MAX_VALUE : value * 10 + text.charAt(at) - '0';
        }
        if (at == start || value > most) {
            int end = Math.max(at, start + 1);
            at = start;
            throw expected(what, end);
        }
        return value;
    }

    private boolean isDigit() {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private static int skipBlanks(String text, int from) {
        int at = from;
        for (boolean comment = false; at < text.length(); at++) {
            char c = text.charAt(at);
            comment = c == '#' || (comment && c != '\n' && c != '\r');
            if (!comment && !Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
                break;
            }
        }
        return at;
    }

    private IOException expected(String what, int end) {
        String found = at < text.length() ? Quoting.of(text.substring(at, end)) : "the end of the file";
        return new IOException(Quoting.line(text, at) + "expected " + what + ", found " + found);
    }

    private IOException cutOff(int rows) {
        return new IOException("the file is cut off after " + rows + " of " + height + " rows");
    }
}
