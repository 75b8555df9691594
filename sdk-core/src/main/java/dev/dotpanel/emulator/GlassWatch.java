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

    private final Ks0066Core core;
    private final Controller chip;
    private final boolean[] hasCell = new boolean[0x80];
    private final long[] hiddenSince = new long[0x80];
    private final boolean[] defined = new boolean[0x40];
    private final long[] glyphShownAt = new long[8];

    // Text that was overwritten or cleared without ever having been in view.
    private long lost;
    private long firstLostAt;
    private int firstLostAddress;

    GlassWatch(CharacterModule module, int controller, Ks0066Core core, Controller chip) {
        this.core = core;
        this.chip = chip;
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

    void written(long now, int address) {
        forget(address);
        int cell = Ks0066.shifted(address, Ks0066.lineLength(core.lines) - core.shift, core.lines);
        if (hasCell[cell] && core.shownAt(cell) == address) {
            seen(now, address);
        } else if (core.ddRam[address] != ' ' && !core.unseen.shift) {
            hiddenSince[address] = now;
        }
    }

    void cleared() {
        for (int address = 0; address < core.ddRam.length; address++) {
            forget(address);
        }
    }

    /** The shift, the line mode or the display switch has changed. */
    void moved(long now) {
        for (int cell = 0; cell < hasCell.length; cell++) {
            if (hasCell[cell] && core.shownAt(cell) >= 0) {
                seen(now, core.shownAt(cell));
            }
        }
    }

    private void seen(long now, int address) {
        hiddenSince[address] = NEVER;
        int code = core.ddRam[address] & 0xFF;
        if (code < 0x10 && chip.displayOn && glyphShownAt[core.glyphAddress(code) / 8] == NEVER) {
            glyphShownAt[core.glyphAddress(code) / 8] = now;
        }
    }

    private void forget(int address) {
        if (hiddenSince[address] != NEVER && lost++ == 0) {
            firstLostAt = hiddenSince[address];
            firstLostAddress = address;
        }
        hiddenSince[address] = NEVER;
    }

    void judgeState(FindingLog state) {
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
            for (int row = 0; row < Ks0066Chip.GLYPH_ROWS; row++) {
                whole &= defined[glyph * 8 + row] || core.unseen.cgRam[glyph * 8 + row];
            }
            if (glyphShownAt[glyph] != NEVER && !whole) {
                state.add(Rule.UNDEFINED_GLYPH, glyphShownAt[glyph], chip.named("glyph " + glyph));
            }
        }
    }
}
