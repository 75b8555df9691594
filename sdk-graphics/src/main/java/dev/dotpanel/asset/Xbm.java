package dev.dotpanel.asset;

import dev.dotpanel.raster.Raster;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads X bitmaps: C source with a width, a height and an array whose lowest bits are on the left. */
final class Xbm {
    private static final Pattern WIDTH = define("width");
    private static final Pattern HEIGHT = define("height");
    private static final Pattern VALUE = Pattern.compile("[^\\s\\h,}]++|}");
    private static final Pattern X10_WORDS = Pattern.compile("\\b(short|uint16_t)\\b");

    private Xbm() {}

    private static Pattern define(String side) {
        return Pattern.compile(
                "#\\h{0,99}+define\\h++\\S{0,200}" + side + "\\h++\\(?(\\w++)", Pattern.CASE_INSENSITIVE);
    }

    static boolean isXbm(String text) {
        return WIDTH.matcher(text).find();
    }

    static Raster read(String text) throws IOException {
        String code = withoutComments(text).toLowerCase(Locale.ROOT);
        int width = side(code, WIDTH, "width");
        int height = side(code, HEIGHT, "height");
        ImageLimits.check(width, height, 1);
        int brace = code.indexOf('{');
        if (brace < 0) {
            throw new IOException("the file is cut off before its array of bits");
        }
        int bits = X10_WORDS.matcher(code).region(0, brace).find() ? 16 : 8;
        int stride = (width + bits - 1) / bits;
        char[] values = new char[stride * height];
        String needed = values.length + " values that " + width + "x" + height + " dots need";
        Matcher value = VALUE.matcher(code).region(brace + 1, code.length());
        for (int i = 0; i < values.length; i++) {
            if (!value.find() || value.group().equals("}")) {
                throw new IOException("the array is cut off after " + i + " of the " + needed);
            }
            values[i] = (char) number(code, value, 0, (1 << bits) - 1);
        }
        if (!value.find()) {
            throw new IOException("the array is cut off before its closing brace");
        }
        if (!value.group().equals("}")) {
            throw new IOException(line(code, value.start()) + "the array has more than the " + needed);
        }
        return Raster.ofDots(width, height, (x, y) -> (values[y * stride + x / bits] >> x % bits & 1) != 0);
    }

    private static int side(String code, Pattern define, String side) throws IOException {
        Matcher found = define.matcher(code);
        if (!found.find()) {
            throw new IOException("no #define gives the " + side);
        }
        return number(code, found, 1, Integer.MAX_VALUE);
    }

    private static int number(String code, Matcher found, int group, int most) throws IOException {
        String digits = found.group(group);
        int value;
        try {
            value = digits.startsWith("0b") ? Integer.parseInt(digits.substring(2), 2) : Integer.decode(digits);
        } catch (NumberFormatException e) {
            value = -1;
        }
        if (value < 0 || value > most) {
            throw new IOException(
                    line(code, found.start()) + AssetBytes.quoted(digits) + " is not a number from 0 to " + most);
        }
        return value;
    }

    private static String line(String code, int at) {
        return "line " + (1 + code.chars().limit(at).filter(c -> c == '\n').count()) + ": ";
    }

    /** Blanks the comments out and keeps their line ends, so that lines keep their numbers. */
    private static String withoutComments(String text) {
        char[] code = text.toCharArray();
        for (int at = text.indexOf('/'); at >= 0; at = text.indexOf('/', at + 1)) {
            String closing = text.startsWith("/*", at) ? "*/" : text.startsWith("//", at) ? "\n" : null;
            if (closing != null) {
                int closed = text.indexOf(closing, at + 2);
                int last = closed < 0 ? code.length - 1 : closed + closing.length() - 1;
                for (int i = at; i <= last; i++) {
                    code[i] = code[i] == '\n' ? '\n' : ' ';
                }
                at = last;
            }
        }
        return new String(code);
    }
}
