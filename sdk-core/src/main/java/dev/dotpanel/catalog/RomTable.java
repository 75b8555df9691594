package dev.dotpanel.catalog;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a character ROM has at the codes 0x10 to 0xFF. Immutable. To use a module whose ROM is none of {@link Rom}, copy
 * the table from its datasheet and pass it to {@link CharacterModule#withRomTable}.
 *
 * <pre>{@code
 * RomTable greek = RomTable.ASCII.with(0xD4, "ΓΔΘΛΞΠΣΥΦΨΩ");
 * }</pre>
 */
public final class RomTable {
    private static final int FIRST = 0x10;
    private static final int CODES = 0x100;
    private static final int ROWS = 10;
    private static final int[] FRAME = {31, 17, 17, 17, 17, 17, 31};

    /** The ASCII that the A00 and A02 ROMs share, which is all but the backslash and the tilde, and nothing else. */
    public static final RomTable ASCII = new RomTable(
            "ASCII",
            RomData.A00_DOTS,
            RomData.A00_MEANINGS.substring(0, '~' - FIRST).replace('¥', ' '),
            "");

    private final String base;
    private final String dots;
    private final String meanings;
    private final String aliases;

    // What the user has described, by code: a character or 0, and rows or null.
    private final int[] characters;
    private final int[][] drawings;

    RomTable(String base, String dots, String meanings, String aliases) {
        this.base = base;
        this.dots = dots;
        this.meanings = meanings;
        this.aliases = aliases;
        characters = new int[CODES];
        drawings = new int[CODES][];
    }

    private RomTable(RomTable other) {
        base = other.base;
        dots = other.dots;
        meanings = other.meanings;
        aliases = other.aliases;
        characters = other.characters.clone();
        drawings = other.drawings.clone();
    }

    /**
     * A copy of this table with these characters at consecutive codes. A space marks a code that has no useful
     * character.
     *
     * @throws IllegalArgumentException if the codes do not lie within 0x10 to 0xFF, or the text has a control character
     */
    public RomTable with(int firstCode, String characters) {
        var table = new RomTable(this);
        checkCode(firstCode);
        for (int at = 0, code = firstCode; at < characters.length(); code++) {
            int codePoint = characters.codePointAt(at);
            checkCode(code);
            if (codePoint < ' ' || (code == ' ' && codePoint != ' ')) {
                throw new IllegalArgumentException("Code 0x" + hex(code) + " cannot be U+" + hex(codePoint)
                        + ": a ROM has no control characters, and its code 0x20 is always the space");
            }
            table.characters[code] = codePoint;
            at += Character.charCount(codePoint);
        }
        return table;
    }

    /**
     * This table with the dots of one code, as up to ten rows of five bits, top first and bit 4 on the left. Only the
     * emulator needs them. Without them it draws a character as a built-in ROM does, or else as an empty box.
     *
     * @throws IllegalArgumentException if the code is not 0x10 to 0xFF, or the rows are too many or too wide
     */
    public RomTable withDots(int code, int... rows) {
        checkCode(code);
        if (rows.length > ROWS) {
            throw new IllegalArgumentException("A ROM's glyph has up to " + ROWS + " rows, not " + rows.length);
        }
        for (int row : rows) {
            if (row < 0 || row > 0x1F) {
                throw new IllegalArgumentException("A row of a glyph is five bits, 0 to 31, not " + row);
            }
        }
        var table = new RomTable(this);
        table.drawings[code] = Arrays.copyOf(rows, ROWS);
        return table;
    }

    private static void checkCode(int code) {
        if (code < FIRST || code >= CODES) {
            throw new IllegalArgumentException("A ROM's codes are 0x10 to 0xFF, not 0x" + hex(code));
        }
    }

    /** One row of a code's glyph as five bits, bit 4 on the left. Rows count from 0 at the top. */
    public int row(int code, int row) {
        if (code < FIRST || code >= CODES || row < 0 || row >= ROWS) {
            return 0;
        }
        if (drawings[code] != null) {
            return drawings[code][row];
        }
        if (characters[code] != 0) {
            return borrowedRow(characters[code], row);
        }
        if (base.equals("ASCII") && text(code).equals(" ")) {
            return 0;
        }
        char digit = dots.charAt((code - FIRST) * (ROWS + 1) + row);
        return digit <= '9' ? digit - '0' : digit - 'A' + 10;
    }

    private int borrowedRow(int codePoint, int row) {
        // A02 comes last for the others, because its letters stand a row lower than theirs.
        for (Rom rom : new Rom[] {rom(), Rom.A00, Rom.CYRILLIC, Rom.A02}) {
            int code = rom.code(codePoint);
            if (code >= 0) {
                return rom.row(code, row);
            }
        }
        return row < FRAME.length ? FRAME[row] : 0;
    }

    /** The code whose glyph is this Unicode character, or -1 if the ROM has none. */
    public int code(int codePoint) {
        int built = builtInCode(codePoint);
        if (built >= 0 && characters[built] == 0) {
            return built;
        }
        for (int code = FIRST; code < CODES && codePoint > ' '; code++) {
            if (characters[code] == codePoint) {
                return code;
            }
        }
        return codePoint == ' ' ? ' ' : -1;
    }

    private int builtInCode(int codePoint) {
        if (codePoint >= ' ' && codePoint <= '}' && meanings.charAt(codePoint - FIRST) == codePoint) {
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

    /** The text that a code shows. It is a space for a blank glyph, and for the code of a custom character (CG RAM). */
    public String text(int code) {
        if (code < FIRST || code >= CODES) {
            return " ";
        }
        if (characters[code] != 0) {
            return new String(Character.toChars(characters[code]));
        }
        if (base.equals("A00") && (code == 0xE9 || code == 0xF8)) {
            return code == 0xE9 ? "⁻¹" : "x\u0304";
        }
        if (code - FIRST >= meanings.length()) {
            return " ";
        }
        int start = meanings.offsetByCodePoints(0, code - FIRST);
        return meanings.substring(start, meanings.offsetByCodePoints(start, 1));
    }

    /** The built-in ROM that this table started from. ASCII is a part of A00. */
    Rom rom() {
        return base.equals("A02") ? Rom.A02 : base.equals("CYRILLIC") ? Rom.CYRILLIC : Rom.A00;
    }

    /** Tables are equal if they were built in the same way. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RomTable table && (this == table || toString().equals(table.toString()));
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** The options for this table in a module's name, such as {@code A02} or {@code ASCII:codes=d4/393/394}. */
    @Override
    public String toString() {
        var name = new StringBuilder(base);
        for (int code = FIRST; code < CODES; code++) {
            if (characters[code] != 0) {
                name.append(characters[code - 1] == 0 ? ":codes=" + hex(code) : "");
                name.append('/').append(hex(characters[code]));
            }
        }
        for (int code = FIRST; code < CODES; code++) {
            for (int row = 0; drawings[code] != null && row < ROWS; row++) {
                name.append(row == 0 ? ":dots=" + hex(code) : "").append('/').append(hex(drawings[code][row]));
            }
        }
        return name.toString();
    }

    private static String hex(int value) {
        return Integer.toHexString(value);
    }
}
