package dev.dotpanel.emulator;

import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.instruction.Hex;
import dev.dotpanel.instruction.Ks0066;
import java.util.Arrays;

/**
 * Follows what reaches one character controller's glass, to find text that never does and glyphs that do without
 * having been defined. Both are judged on the present state, since a later shift or definition puts them right.
 */
final class GlassWatch {
    private static final long NEVER = -1;

    /** Seiko's manual calls a glyph complete after seven rows. */
    private static final int GLYPH_ROWS = 7;

    private final boolean[] hasCell = new boolean[0x80];
    private final long[] hiddenSince = new long[0x80];
    private final boolean[] defined = new boolean[0x40];
    private final long[] glyphShownAt = new long[8];

    // Text that was overwritten or cleared without ever having been in view.
    private long lost;
    private long firstLostAt;
    private int firstLostAddress;

    GlassWatch(CharacterModule module, int controller) {
        for (int row = 0; row < module.rows(); row++) {
            for (int column = 0; column < module.columns(); column++) {
                hasCell[module.address(column, row)] |= module.controller(column, row) == controller;
            }
        }
    }

    void powerOn() {
        Arrays.fill(hiddenSince, NEVER);
        Arrays.fill(defined, false);
        Arrays.fill(glyphShownAt, NEVER);
    }

    void defined(int cgAddress) {
        defined[cgAddress] = true;
    }

    void written(long now, int address, Ks0066Chip chip) {
        forget(address);
        int cell = Ks0066.shifted(address, Ks0066.lineLength(chip.lines) - chip.shift, chip.lines);
        if (hasCell[cell] && chip.shownAt(cell) == address) {
            seen(now, address, chip);
        } else if (chip.ddRam[address] != ' ') {
            hiddenSince[address] = now;
        }
    }

    void cleared(Ks0066Chip chip) {
        for (int address = 0; address < chip.ddRam.length; address++) {
            forget(address);
        }
    }

    /** The shift, the line mode or the display switch has changed. */
    void moved(long now, Ks0066Chip chip) {
        for (int cell = 0; cell < hasCell.length; cell++) {
            if (hasCell[cell] && chip.shownAt(cell) >= 0) {
                seen(now, chip.shownAt(cell), chip);
            }
        }
    }

    private void seen(long now, int address, Ks0066Chip chip) {
        hiddenSince[address] = NEVER;
        int code = chip.ddRam[address] & 0xFF;
        if (code < 0x10 && chip.displayOn && glyphShownAt[chip.glyphAddress(code) / 8] == NEVER) {
            glyphShownAt[chip.glyphAddress(code) / 8] = now;
        }
    }

    private void forget(int address) {
        if (hiddenSince[address] != NEVER && lost++ == 0) {
            firstLostAt = hiddenSince[address];
            firstLostAddress = address;
        }
        hiddenSince[address] = NEVER;
    }

    void judgeState(FindingLog state, Ks0066Chip chip) {
        if (lost > 0) {
            state.add(Rule.HIDDEN_TEXT, firstLostAt, chip.named("address " + Hex.of(firstLostAddress)));
            state.repeat(Rule.HIDDEN_TEXT, lost - 1);
        }
        for (int address = 0; address < hiddenSince.length; address++) {
            if (hiddenSince[address] != NEVER) {
                state.add(Rule.HIDDEN_TEXT, hiddenSince[address], chip.named("address " + Hex.of(address)));
            }
        }
        for (int glyph = 0; glyph < glyphShownAt.length; glyph++) {
            boolean whole = true;
            for (int row = 0; row < GLYPH_ROWS; row++) {
                whole &= defined[glyph * 8 + row];
            }
            if (glyphShownAt[glyph] != NEVER && !whole) {
                state.add(Rule.UNDEFINED_GLYPH, glyphShownAt[glyph], chip.named("glyph " + glyph));
            }
        }
    }
}
