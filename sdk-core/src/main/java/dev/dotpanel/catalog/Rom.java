package dev.dotpanel.catalog;

/** A character generator ROM: the dots of codes 10 to FF, and the text they stand for. */
public enum Rom {
    /** The Japanese ROM, fitted to nearly every module: ASCII without backslash and tilde, katakana, some Greek. */
    A00(RomTables.A00_DOTS, RomTables.A00_MEANINGS, RomTables.A00_ALIASES),
    /** The European ROM: ASCII, most of Latin-1, and some Cyrillic and Greek. */
    A02(RomTables.A02_DOTS, RomTables.A02_MEANINGS, RomTables.A02_ALIASES);

    private static final int FIRST = 0x10;
    private static final int ROWS = 10;

    private final String dots;
    private final String meanings;
    private final String aliases;

    Rom(String dots, String meanings, String aliases) {
        this.dots = dots;
        this.meanings = meanings;
        this.aliases = aliases;
    }

    /**
     * One row of a glyph as five bits, bit 4 on the left. Rows count from 0 at the top; only a few A00 glyphs reach
     * rows 8 and 9. Codes below 10 belong to CG RAM and are blank here.
     */
    public int row(int code, int row) {
        if (code < FIRST || code > 0xFF || row < 0 || row >= ROWS) {
            return 0;
        }
        char digit = dots.charAt((code - FIRST) * (ROWS + 1) + row);
        return digit <= '9' ? digit - '0' : digit - 'A' + 10;
    }

    /** The code whose glyph is this Unicode character, or -1 if the ROM has none. */
    public int code(int codePoint) {
        if (codePoint >= ' ' && codePoint <= '}' && codePoint != '\\') {
            return codePoint;
        }
        if (!Character.isValidCodePoint(codePoint)) {
            return -1;
        }
        int alias = aliases.indexOf(codePoint);
        int index = meanings.indexOf(alias >= 0 ? aliases.charAt(alias | 1) : codePoint);
        boolean loneSurrogate = codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
        return index < 0 || loneSurrogate ? -1 : FIRST + meanings.codePointCount(0, index);
    }

    /** What a code reads as. A blank glyph, and a code that belongs to CG RAM, read as a space. */
    public String text(int code) {
        if (code < FIRST || code > 0xFF) {
            return " ";
        }
        if (this == A00 && (code == 0xE9 || code == 0xF8)) {
            return code == 0xE9 ? "⁻¹" : "x\u0304";
        }
        int start = meanings.offsetByCodePoints(0, code - FIRST);
        return meanings.substring(start, meanings.offsetByCodePoints(start, 1));
    }
}
