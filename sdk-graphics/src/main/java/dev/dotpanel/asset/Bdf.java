package dev.dotpanel.asset;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the Glyph Bitmap Distribution Format, versions 2.1 to 2.3, at one bit a dot. */
final class Bdf {
    private static final int LONGEST_LINE = 1 << 16;
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,18}");
    private static final Set<String> NAMES = Set.of("FONT", "CHARSET_REGISTRY", "CHARSET_ENCODING");

    private final Iterator<String> lines;
    private final List<BitmapFace.Glyph> glyphs = new ArrayList<>();
    private final Map<String, String> names = new HashMap<>();
    private final List<String> words = new ArrayList<>();
    private int number;
    private String keyword = "";

    // What the header gives for the whole font.
    private int @Nullable [] fontBox;
    private @Nullable Integer fontAdvance;
    private @Nullable Integer ascent;
    private @Nullable Integer descent;
    private int missing = -1;

    private Bdf(String text) {
        lines = text.lines().iterator();
    }

    static boolean isBdf(String start) {
        return start.lines().anyMatch(line -> line.strip().regionMatches(true, 0, "STARTFONT", 0, 9));
    }

    static BitmapFace read(String text) throws IOException {
        return new Bdf(text).font();
    }

    private BitmapFace font() throws IOException {
        while (!next().equals("ENDFONT")) {
            switch (keyword) {
                case "STARTCHAR" -> glyph();
                case "FONTBOUNDINGBOX" -> fontBox = box();
                case "DWIDTH" -> fontAdvance = measure(1, 0);
                case "FONT_ASCENT" -> ascent = measure(1, -Typeface.LONGEST_SIDE);
                case "FONT_DESCENT" -> descent = measure(1, -Typeface.LONGEST_SIDE);
                case "DEFAULT_CHAR" -> missing = integer(1, -1, Integer.MAX_VALUE);
                case "BBX", "BITMAP", "ENDCHAR" -> throw error(keyword + " without STARTCHAR");
                case "SIZE" -> {
                    if (words.size() > 4 && !words.get(4).equals("1")) {
                        throw error("the font has greys; only one bit a dot can be read");
                    }
                }
                default -> {
                    if (NAMES.contains(keyword)) {
                        names.put(
                                keyword,
                                String.join(" ", words.subList(1, words.size())).strip());
                    }
                }
            }
        }
        if (glyphs.isEmpty()) {
            throw new IOException("the font has no glyph with a code");
        }
        int above = ascent != null ? ascent : fontBox != null ? fontBox[1] + fontBox[3] : highest();
        int below = descent != null ? descent : fontBox != null ? -fontBox[3] : lowest();
        above = Math.max(0, above);
        below = Math.max(0, below);
        if (above + below < 1 || above + below > Typeface.LONGEST_SIDE) {
            throw new IOException("a line is " + (above + below) + " dots high, not 1 to " + Typeface.LONGEST_SIDE);
        }
        return new BitmapFace(above, below, glyphs, registry(), missing);
    }

    private int highest() {
        return glyphs.stream().mapToInt(BitmapFace.Glyph::rise).max().orElse(0);
    }

    private int lowest() {
        return glyphs.stream()
                .mapToInt(glyph -> glyph.height() - glyph.rise())
                .max()
                .orElse(0);
    }

    /** From the properties, or else from the last two of the 14 fields of the font's X11 name. */
    private String registry() {
        String registry = names.getOrDefault("CHARSET_REGISTRY", "");
        if (!registry.isEmpty()) {
            String encoding = names.getOrDefault("CHARSET_ENCODING", "");
            return encoding.isEmpty() ? registry : registry + "-" + encoding;
        }
        String[] fields = names.getOrDefault("FONT", "").split("-", -1);
        return fields.length == 15 ? fields[13] + "-" + fields[14] : Encodings.UNICODE;
    }

    private void glyph() throws IOException {
        Integer code = null;
        Integer advance = fontAdvance;
        int[] box = fontBox;
        byte[] rows = null;
        while (!next().equals("ENDCHAR")) {
            if (rows != null) {
                throw error("expected ENDCHAR after the glyph's rows, found " + AssetBytes.quoted(words.get(0)));
            }
            switch (keyword) {
                case "ENCODING" -> code = integer(1, -1, Integer.MAX_VALUE);
                case "DWIDTH" -> advance = Math.abs(measure(1, -Typeface.LONGEST_SIDE));
                case "BBX" -> box = box();
                case "BITMAP" -> rows = rows(box);
                case "STARTCHAR", "ENDFONT" -> throw error("expected ENDCHAR, found " + keyword);
                default -> {}
            }
        }
        if (code == null || box == null || (rows == null && box[0] * box[1] > 0)) {
            throw error("the glyph has no " + (code == null ? "ENCODING" : box == null ? "BBX" : "BITMAP"));
        }
        if (code >= 0) {
            var dots = BitmapFace.rows(rows == null ? new byte[0] : rows, 0, box[0]);
            int moves = advance != null ? advance : Math.max(0, box[0] + box[2]);
            glyphs.add(new BitmapFace.Glyph(code, moves, box[2], box[1] + box[3], box[0], box[1], dots));
        }
    }

    private byte[] rows(int @Nullable [] box) throws IOException {
        if (box == null) {
            throw error("BITMAP before BBX");
        }
        int stride = (box[0] + 7) / 8;
        byte[] rows = new byte[stride * box[1]];
        for (int y = 0; y < box[1] && stride > 0; y++) {
            String row = next();
            if (row.length() * 4 < box[0] || words.size() > 1 || !row.chars().allMatch(HexFormat::isHexDigit)) {
                throw error("expected row " + (y + 1) + " of " + box[1] + " in " + 2 * stride + " hex digits, found "
                        + AssetBytes.quoted(String.join(" ", words)));
            }
            for (int digit = 0; digit < Math.min(row.length(), 2 * stride); digit++) {
                int value = HexFormat.fromHexDigit(row.charAt(digit));
                rows[y * stride + digit / 2] |= (byte) (digit % 2 == 0 ? value << 4 : value);
            }
        }
        return rows;
    }

    /** Width, height, and the offsets of the lower left corner from the pen. */
    private int[] box() throws IOException {
        int back = -Typeface.LONGEST_SIDE;
        return new int[] {measure(1, 0), measure(2, 0), measure(3, back), measure(4, back)};
    }

    private int measure(int index, int least) throws IOException {
        return integer(index, least, Typeface.LONGEST_SIDE);
    }

    private int integer(int index, int least, int most) throws IOException {
        String word = index < words.size() ? words.get(index) : "";
        long value = NUMBER.matcher(word).matches() ? Long.parseLong(word) : Long.MIN_VALUE;
        if (value < least || value > most) {
            throw error(keyword + " needs a number from " + least + " to " + most + ", not " + AssetBytes.quoted(word));
        }
        return (int) value;
    }

    /** Moves to the next line that says something, and returns its first word in capitals. */
    private String next() throws IOException {
        do {
            if (!lines.hasNext()) {
                throw new IOException("the file is cut off at line " + number + ", before ENDFONT");
            }
            number++;
            String line = lines.next();
            if (line.length() > LONGEST_LINE) {
                throw error("longer than " + LONGEST_LINE + " characters");
            }
            words.clear();
            for (var tokens = new StringTokenizer(line, " \t\f\"\u00A0"); tokens.hasMoreTokens(); ) {
                words.add(tokens.nextToken());
            }
            keyword = words.isEmpty() ? "COMMENT" : words.get(0).toUpperCase(Locale.ROOT);
        } while (keyword.equals("COMMENT"));
        return keyword;
    }

    private IOException error(String message) {
        return new IOException("line " + number + ": " + message);
    }
}
