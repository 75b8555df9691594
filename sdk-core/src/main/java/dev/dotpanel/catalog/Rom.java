package dev.dotpanel.catalog;

/** The character ROMs (built-in fonts) that modules are sold with. {@link RomTable} describes any other. */
public enum Rom {
    /** The Japanese ROM, fitted to nearly every module: ASCII without backslash and tilde, katakana, some Greek. */
    A00(new RomTable("A00", RomData.A00_DOTS, RomData.A00_MEANINGS, RomData.A00_ALIASES)),
    /** The European ROM: ASCII, most of Latin-1, and some Cyrillic and Greek. */
    A02(new RomTable("A02", RomData.A02_DOTS, RomData.A02_MEANINGS, RomData.A02_ALIASES)),
    /**
     * The Russian ROM of Winstar's and MELT's modules: most of ASCII, and the Russian alphabet. The codes match those
     * modules, but the dots may differ: ASCII is drawn as in A00, and we drew the rest.
     */
    CYRILLIC(new RomTable("CYRILLIC", RomData.CYRILLIC_DOTS, RomData.CYRILLIC_MEANINGS, RomData.CYRILLIC_ALIASES));

    @SuppressWarnings("ImmutableEnumChecker") // A table never changes the arrays that it holds.
    private final RomTable table;

    Rom(RomTable table) {
        this.table = table;
    }

    /** This ROM as a table, from which you can describe one that differs a little. */
    public RomTable table() {
        return table;
    }

    /**
     * One row of a glyph as five bits, bit 4 on the left. Rows count from 0 at the top; only a few A00 glyphs reach
     * rows 8 and 9. Codes below 0x10 belong to CG RAM and are blank here.
     */
    public int row(int code, int row) {
        return table.row(code, row);
    }

    /** The code whose glyph is this Unicode character, or -1 if the ROM has none. */
    public int code(int codePoint) {
        return table.code(codePoint);
    }

    /** The text that a code shows. It is a space for a blank glyph, and for the code of a custom character (CG RAM). */
    public String text(int code) {
        return table.text(code);
    }
}
