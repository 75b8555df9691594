package dev.dotpanel.spelling;

import dev.dotpanel.canvas.Glyph;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.Rom;
import dev.dotpanel.catalog.RomTable;
import dev.dotpanel.unicode.Emoji;
import dev.dotpanel.unicode.Letters;
import dev.dotpanel.unicode.SmallGlyphs;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds each character's {@link Spelling} for one module, and remembers the recent ones. */
final class Spellings {
    private static final Glyph BLANK = Glyph.ofRows();
    private static final Glyph SOLID = Glyph.ofRows(31, 31, 31, 31, 31, 31, 31, 31);

    /** Pairs of a letter and an ASCII character that is close enough to pass for it once slots run short. */
    private static final String NEAR_ENOUGH = "УYνvρp\u05D5|\u05DF|\u05D9'";

    private final RomTable rom;
    private final int solidCode;
    private final Map<Integer, Spelling> defined = new HashMap<>();
    private final @Nullable Spelling[] recent = new Spelling[2048];

    Spellings(CharacterModule module) {
        rom = module.romTable();
        solidCode = module.cellHeight() == 8 ? rom.code('█') : -1;
    }

    void define(int codePoint, Glyph glyph) {
        // Only a screen can tell a glyph's stand-in.
        var screen = TextScreen.create(1, 1);
        screen.glyph(glyph, 0, 0);
        int standIn = screen.codePointAt(0, 0);
        int code = of(standIn == '?' ? codePoint : standIn).code;
        defined.put(codePoint, new Spelling(codePoint, glyph, code, true));
        Arrays.fill(recent, null);
    }

    Spelling of(int codePoint) {
        Spelling spelling = recent[codePoint % recent.length];
        if (spelling == null || spelling.codePoint != codePoint) {
            spelling = find(codePoint);
            recent[codePoint % recent.length] = spelling;
        }
        return spelling;
    }

    /** An application's own glyph. The ROM may have the blank one and the solid one. */
    Spelling of(Glyph own, int standIn) {
        int code = BLANK.equals(own) ? ' ' : SOLID.equals(own) ? solidCode : -1;
        return code >= 0 ? new Spelling(-1, null, code, true) : new Spelling(-1, own, of(standIn).code, true);
    }

    /** The letter that takes this one's place in a word of that form. */
    Spelling inForm(Spelling letter, WordForm form) {
        if (form == WordForm.AS_WRITTEN || (form == WordForm.PLAIN && letter.glyph == null)) {
            return letter;
        }
        int plain = Alphabet.unaccented(letter.codePoint);
        Spelling spelling = of(form == WordForm.CAPITALS ? Alphabet.capital(plain) : plain);
        int near = spelling.glyph == null || plain <= '~' ? -1 : NEAR_ENOUGH.indexOf(spelling.codePoint);
        return near < 0 ? spelling : of(NEAR_ENOUGH.charAt(near + 1));
    }

    private Spelling find(int codePoint) {
        Spelling own = defined.get(codePoint);
        if (own != null) {
            return own;
        }
        int code = sameShapeInRom(codePoint);
        if (code >= 0) {
            return new Spelling(codePoint, null, code, true);
        }
        Glyph glyph = glyph(codePoint);
        int plainer = Letters.nearest(codePoint) >= 0 ? Letters.nearest(codePoint) : Emoji.nearest(codePoint);
        Spelling nearest = plainer < 0 ? new Spelling('?', null, '?', false) : of(plainer);
        return new Spelling(codePoint, glyph != null ? glyph : nearest.glyph, nearest.code, glyph != null);
    }

    private int sameShapeInRom(int codePoint) {
        for (int letter = codePoint; letter >= 0; letter = Letters.lookalike(letter)) {
            int code = rom.code(letter) >= 0 ? rom.code(letter) : rom.code(Letters.reverseLookalike(letter));
            if (code >= 0) {
                return code;
            }
        }
        return -1;
    }

    /** Ours, or else another ROM's. A02 sets its letters a row lower than the others, and a glyph is moved to match. */
    private @Nullable Glyph glyph(int codePoint) {
        int[] rows = SmallGlyphs.rows(codePoint);
        boolean ours = rows != null;
        for (Rom other : Rom.values()) {
            if (rows == null && other.code(codePoint) >= 0) {
                rows = SmallGlyphs.rows(other, other.code(codePoint));
            }
        }
        if (rows == null) {
            return null;
        }
        boolean low = rom.row('H', 0) == 0;
        if (low && rows[7] == 0) {
            System.arraycopy(rows, 0, rows, 1, 7);
            rows[0] = 0;
        } else if (!low && !ours && rows[0] == 0) {
            System.arraycopy(rows, 1, rows, 0, 7);
            rows[7] = 0;
        }
        return Glyph.ofRows(rows);
    }
}
