package dev.dotpanel.asset;

import dev.dotpanel.raster.Raster;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Reads Netpbm's bitmaps: P1, which is text, and P4, which is packed. In both, 1 is black. */
final class Pbm {
    private final String text;
    private int at;
    private int width;
    private int height;

    private Pbm(String text) throws IOException {
        this.text = text;
        skipBlanks();
        at += 2;
        width = number("width");
        height = number("height");
        ImageLimits.check(width, height, 1);
    }

    static boolean isPacked(byte[] bytes) {
        return AssetBytes.startsWith(bytes, 'P', '4');
    }

    static boolean isPlain(String text) {
        return text.regionMatches(true, skipBlanks(text, 0), "P1", 0, 2);
    }

    static Raster readPacked(byte[] bytes) throws IOException {
        var file = new Pbm(new String(bytes, StandardCharsets.ISO_8859_1));
        int stride = (file.width + 7) / 8;
        int size = stride * file.height;
        // One blank ends the header. CR LF is taken for one only if the data is then of the right length.
        boolean crLf = file.text.startsWith("\r\n", file.at) && bytes.length >= file.at + 2 + size;
        int start = file.at + (crLf ? 2 : 1);
        if (bytes.length < start + size) {
            throw file.cutOff(Math.max(0, bytes.length - start) / stride);
        }
        return Raster.ofDots(
                file.width, file.height, (x, y) -> (bytes[start + y * stride + x / 8] << x % 8 & 0x80) != 0);
    }

    static Raster readPlain(String text) throws IOException {
        var file = new Pbm(text);
        boolean[] dots = new boolean[file.width * file.height];
        for (int i = 0; i < dots.length; i++, file.at++) {
            file.skipBlanks();
            if (file.at == text.length()) {
                throw file.cutOff(i / file.width);
            }
            char digit = text.charAt(file.at);
            if (digit != '0' && digit != '1') {
                throw file.expected("0 or 1");
            }
            dots[i] = digit == '1';
        }
        file.skipBlanks();
        if (text.startsWith("0", file.at) || text.startsWith("1", file.at)) {
            throw file.expected("the end after " + file.width + "x" + file.height + " dots");
        }
        return Raster.ofDots(file.width, file.height, (x, y) -> dots[y * file.width + x]);
    }

    private int number(String what) throws IOException {
        skipBlanks();
        int start = at;
        long value = 0;
        for (; at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9'; at++) {
            value = Math.min(Integer.MAX_VALUE, value * 10 + text.charAt(at) - '0');
        }
        if (at == start) {
            throw expected("the " + what);
        }
        return (int) value;
    }

    private void skipBlanks() {
        at = skipBlanks(text, at);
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

    private IOException expected(String what) {
        long line = 1 + text.chars().limit(at).filter(c -> c == '\n').count();
        String found = at < text.length() ? AssetBytes.quoted(text.substring(at, at + 1)) : "the end of the file";
        return new IOException("line " + line + ": expected " + what + ", found " + found);
    }

    private IOException cutOff(int rows) {
        return new IOException("the file is cut off after " + rows + " of " + height + " rows");
    }
}
