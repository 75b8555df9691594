package dev.dotpanel.fontfile;

import dev.dotpanel.assetfile.Quoting;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the Glyph Bitmap Distribution Format, versions 2.1 to 2.3, at one bit a dot. Many files come from small scripts
 * and break its rules, so only a fault that would lose dots is refused.
 */
final class Bdf {
    private static final int LONGEST = Typeface.LONGEST_SIDE;
    private static final int ABSENT = Integer.MIN_VALUE;
    private static final Set<String> NAMES = Set.of("FONT", "CHARSET_REGISTRY", "CHARSET_ENCODING");

    /** A glyph's size, and the offsets of its lower left corner from the pen. */
    private record Box(int width, int height, int left, int bottom) {}

    private final FontLines line;
    private final GlyphTable glyphs = new GlyphTable();
    private final Map<String, String> names = new HashMap<>();
    /** The first word of the line in capitals; empty at the end of the file. */
    private String keyword = "";
    /** How much of the line has been read. */
    private int at;

    // What the header gives for the whole font.
    private @Nullable Box fontBox;
    private int fontAdvance = ABSENT;
    private int ascent = ABSENT;
    private int descent = ABSENT;
    private int missing = -1;
    private int size;
    private int promised;

    private Bdf(FontLines line) {
        this.line = line;
    }

    static boolean isBdf(String start) {
        for (int from = 0, end; from < start.length(); from = end + 1) {
            end = start.indexOf('\n', from) < 0 ? start.length() : start.indexOf('\n', from);
            if (start.substring(from, end).strip().regionMatches(true, 0, "STARTFONT", 0, 9)) {
                return true;
            }
        }
        return false;
    }

    static BitmapFace read(FontLines line) throws IOException {
        return new Bdf(line).font();
    }

    private BitmapFace font() throws IOException {
        int found = 0;
        for (next(); !keyword.isEmpty() && !keyword.equals("ENDFONT"); ) {
            if (keyword.equals("STARTCHAR")) {
                glyph();
                found++;
            } else {
                header();
                next();
            }
        }
        // ENDFONT is often left out. The file is then whole unless CHARS promised more.
        if (keyword.isEmpty() && (found == 0 || found < promised)) {
            throw cutOff(found == 0 ? "before its first glyph" : "after " + found + " of its " + promised + " glyphs");
        }
        int above = ascent != ABSENT ? ascent : fontBox != null ? fontBox.height + fontBox.bottom : glyphs.highest();
        int below = descent != ABSENT ? descent : fontBox != null ? -fontBox.bottom : glyphs.lowest();
        return new BitmapFace(above, below, glyphs, Encodings.registry(names), missing, size);
    }

    private void header() throws IOException {
        switch (keyword) {
            case "FONTBOUNDINGBOX" -> fontBox = box();
            case "DWIDTH" -> fontAdvance = Math.abs(measure());
            case "FONT_ASCENT" -> ascent = number(word());
            case "FONT_DESCENT" -> descent = number(word());
            case "DEFAULT_CHAR" -> missing = number(word());
            case "PIXEL_SIZE" -> size = number(word());
            case "CHARS" -> promised = number(word());
            case "BBX", "BITMAP" -> throw line.error(keyword + " without STARTCHAR");
            case "SIZE" -> {
                // The size in points and two resolutions come before the bits of a dot.
                for (int i = 0; i < 3; i++) {
                    word();
                }
                if (number(word()) > 1) {
                    throw line.error("the font has greys; only one bit a dot can be read");
                }
            }
            default -> {
                if (NAMES.contains(keyword)) {
                    names.put(
                            keyword,
                            line.text(at, line.length())
                                    .replace('"', ' ')
                                    .replace('\u00A0', ' ')
                                    .strip());
                }
            }
        }
    }

    /** Reads from STARTCHAR up to the line after ENDCHAR. */
    private void glyph() throws IOException {
        int code = ABSENT;
        int advance = fontAdvance;
        Box box = fontBox;
        for (next(); !keyword.equals("BITMAP") && !keyword.equals("ENDCHAR"); next()) {
            switch (keyword) {
                case "ENCODING" -> code = Math.max(-1, integer(-Integer.MAX_VALUE, Integer.MAX_VALUE));
                case "DWIDTH" -> advance = Math.abs(measure());
                case "BBX" -> box = box();
                case "STARTCHAR", "ENDFONT" -> throw line.expected("BITMAP or ENDCHAR");
                case "" -> throw cutOff("inside a glyph");
                default -> {}
            }
        }
        if (code == ABSENT || box == null || (keyword.equals("ENDCHAR") && box.width * box.height > 0)) {
            throw line.error("the glyph has no " + (code == ABSENT ? "ENCODING" : box == null ? "BBX" : "BITMAP"));
        }
        int moves = advance != ABSENT ? advance : Math.min(LONGEST, Math.max(0, box.width + box.left));
        int start = glyphs.add(code, moves, box.left, box.height + box.bottom, box.width, box.height);
        if (keyword.equals("BITMAP")) {
            rows(box, start);
            endOfRows(box);
        }
        if (keyword.equals("ENDCHAR")) {
            next();
        }
    }

    private void rows(Box box, int start) throws IOException {
        int stride = (box.width + 7) / 8;
        for (int y = 0; y < box.height && stride > 0; y++) {
            if (!nextLine()) {
                throw cutOff("inside a glyph");
            }
            int digits = line.endOfHex(0);
            if (digits < line.length() || (4 * digits < box.width && !isBlankRow())) {
                throw line.expected("row " + (y + 1) + " of " + box.height + " in " + 2 * stride + " hex digits");
            }
            line.copyHex(0, Math.min(digits, 2 * stride), glyphs.rows(), start + y * stride);
        }
    }

    /** Passes over further rows that hold no dot, and over all rows of a glyph of no width. */
    private void endOfRows(Box box) throws IOException {
        do {
            next();
        } while (!keyword.isEmpty() && (isBlankRow() || (box.width == 0 && line.endOfHex(0) == line.length())));
        if (keyword.isEmpty()) {
            throw cutOff("inside a glyph");
        }
        if (!keyword.equals("ENDCHAR") && !keyword.equals("STARTCHAR") && !keyword.equals("ENDFONT")) {
            throw line.expected("ENDCHAR after the glyph's " + box.height + " rows");
        }
    }

    private boolean isBlankRow() {
        int zeros = 0;
        while (zeros < line.length() && line.charAt(zeros) == '0') {
            zeros++;
        }
        return zeros == line.length();
    }

    /** Some editors give a blank glyph a size below 0. */
    private Box box() throws IOException {
        int width = measure();
        int height = measure();
        return new Box(Math.max(0, width), Math.max(0, height), measure(), measure());
    }

    private int measure() throws IOException {
        return integer(-LONGEST, LONGEST);
    }

    private int integer(int least, int most) throws IOException {
        String word = word();
        int value = number(word);
        if (value < least || value > most) {
            String range = most == LONGEST ? " up to " + most : "";
            throw line.error(keyword + " needs a number" + range + ", not " + Quoting.of(word));
        }
        return value;
    }

    /** A decimal number, rounded if it has a fraction, or else ABSENT. */
    private static int number(String word) {
        int sign = word.startsWith("-") || word.startsWith("+") ? 1 : 0;
        int point = word.indexOf('.') < 0 ? word.length() : word.indexOf('.');
        int value = 0;
        for (int i = sign; i < word.length(); i++) {
            int digit = word.charAt(i) - '0';
            if (i != point && (digit < 0 || digit > 9 || value >= Integer.MAX_VALUE / 10)) {
                return ABSENT;
            }
            value = i < point ? value * 10 + digit : i == point + 1 && digit >= 5 ? value + 1 : value;
        }
        return point == sign ? ABSENT : word.startsWith("-") ? -value : value;
    }

    private String word() {
        while (at < line.length() && FontLines.isSpace(line.charAt(at))) {
            at++;
        }
        int from = at;
        while (at < line.length() && !FontLines.isSpace(line.charAt(at))) {
            at++;
        }
        return line.text(from, at);
    }

    private void next() throws IOException {
        keyword = nextLine() ? word().toUpperCase(Locale.ROOT) : "";
    }

    /** Moves to the next line that is not a comment. */
    private boolean nextLine() throws IOException {
        at = 0;
        while (line.next()) {
            boolean likeComment = line.length() >= 7 && (line.charAt(1) | 0x20) == 'o';
            if (!likeComment || !line.text(0, 7).equalsIgnoreCase("COMMENT")) {
                return true;
            }
        }
        return false;
    }

    private IOException cutOff(String where) {
        return new IOException("the file is cut off at line " + line.number() + ", " + where);
    }
}
