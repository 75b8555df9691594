package dev.dotpanel.unicode;

/**
 * The types of character in Unicode's bidirectional algorithm (UAX #9), under its names. The tables are exact for
 * Hebrew, Arabic and common punctuation; rare signs of other scripts count as letters.
 */
final class BidiTypes {
    /** Letters: left to right, right to left, Arabic. */
    static final byte L = 0, R = 1, AL = 2;
    /** European and Arabic digits. */
    static final byte EN = 3, AN = 4;
    /** What joins a number: plus and minus, units such as %, and separators such as the comma. */
    static final byte ES = 5, ET = 6, CS = 7;
    /** Combining marks, controls to ignore, tabs, spaces and other neutrals. */
    static final byte NSM = 8, BN = 9, S = 10, WS = 11, ON = 12;
    /** The controls U+202A to U+202E, in order, which embed text or override its direction. */
    static final byte LRE = 13, RLE = 14, PDF = 15, LRO = 16, RLO = 17;
    /** The controls U+2066 to U+2069, in order, which isolate text from what is around it. */
    static final byte LRI = 18, RLI = 19, FSI = 20, PDI = 21;

    // The first and last of each range.
    private static final String EUROPEAN_DIGITS = "09²³¹¹\u06F0\u06F9⁰⁰⁴⁹₀₉０９";
    private static final String ARABIC_DIGITS = "\u0600\u0605\u0660\u0669\u066B\u066C\u06DD\u06DD";
    private static final String SIGNS = "++--⁺⁻₊₋−−\uFB29\uFB29＋＋－－";
    private static final String UNITS = "#%¢¥°±\u0609\u060A\u066A\u066A฿฿‰‴₠\u20CF℮℮∓∓＃％￠￡￥￦";
    private static final String SEPARATORS = ",,./::\u00A0\u00A0\u060C\u060C\u202F\u202F⁄⁄，，．／：：";
    private static final String SPACES = "\f\f  \u2000\u200A\u2028\u2028\u205F\u205F\u3000\u3000";
    private static final String NEUTRALS = "!@[`{~¡©«´¶¸»¿××÷÷\u0606\u0607\u060E\u060F\u06DE\u06DE\u06E9\u06E9‐⁞⁼⁾₌₎"
            + "℃℆℈℉№℘℞℣⅐⅟←\u2BFF\u2E00\u2E7F、〄〈〠゛゜゠゠・・\uFD3E\uFD3F\uFE10\uFE6F！＠［｀｛･\uFFF9\uFFFD";
    private static final String ARABIC_LETTERS = "\u0600\u07BF\u0860\u08FF\uFB50\uFDFF\uFE70\uFEFE";
    private static final String OTHER_RIGHT_TO_LEFT = "\u0590\u05FF\u07C0\u085F\uFB1D\uFB4F";

    private BidiTypes() {}

    static byte of(int c) {
        if (Marks.isMark(c)) {
            return ofMark(c);
        }
        if (Marks.within(EUROPEAN_DIGITS, c)) {
            return EN;
        } else if (Marks.within(ARABIC_DIGITS, c)) {
            return AN;
        } else if (Marks.within(SIGNS, c)) {
            return ES;
        } else if (Marks.within(UNITS, c)) {
            return ET;
        } else if (Marks.within(SEPARATORS, c)) {
            return CS;
        } else if (Marks.within(SPACES, c)) {
            return WS;
        } else if (c < ' ' || (c >= 0x7F && c < 0xA0)) {
            return c == '\t' ? S : BN;
        } else if (Marks.within(NEUTRALS, c) || (Emoji.isPicture(c) && !Emoji.isFlagLetter(c))) {
            return ON;
        }
        return Marks.within(ARABIC_LETTERS, c) ? AL : Marks.within(OTHER_RIGHT_TO_LEFT, c) ? R : L;
    }

    private static byte ofMark(int c) {
        if (c >= 0x202A && c <= 0x202E) {
            return (byte) (LRE + c - 0x202A);
        }
        if (c >= 0x2066 && c <= 0x2069) {
            return (byte) (LRI + c - 0x2066);
        }
        return switch (c) {
            case 0x200E -> L;
            case 0x200F -> R;
            case 0x061C -> AL;
            default -> c == 0xAD || Marks.isInvisible(c) ? BN : NSM;
        };
    }

    /** Whether a line with this character in it may need reordering. */
    static boolean mayReverse(char c) {
        return c >= 0x590
                && (c <= 0x8FF
                        || c == 0x200F
                        || c == 0x202B
                        || c == 0x202E
                        || c == 0x2067
                        || (c >= 0xFB1D && c <= 0xFEFE));
    }

    static boolean opensIsolate(byte type) {
        return type >= LRI && type <= FSI;
    }
}
