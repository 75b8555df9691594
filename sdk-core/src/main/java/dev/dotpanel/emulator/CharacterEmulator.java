package dev.dotpanel.emulator;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.instruction.Hex;
import java.util.ArrayList;
import java.util.List;

/** An emulated character module. Its CG RAM holds random but repeatable data at power-on. */
public final class CharacterEmulator extends Emulator {
    private static final double BLINK_CLOCKS = 102_400;
    private static final int ALL_DOTS = 0x1F;

    private final CharacterModule module;
    private final Ks0066Chip[] chips;

    CharacterEmulator(CharacterModule module) {
        this(module, chips(module));
    }

    private CharacterEmulator(CharacterModule module, Ks0066Chip[] chips) {
        super(new Circuit(module, chips));
        this.module = module;
        this.chips = chips;
    }

    private static Ks0066Chip[] chips(CharacterModule module) {
        var log = new FindingLog();
        var chips = new Ks0066Chip[module.controllers()];
        for (int i = 0; i < chips.length; i++) {
            chips[i] = new Ks0066Chip(log, Controller.name(module, i), module, i);
        }
        return chips;
    }

    @Override
    public CharacterModule module() {
        return module;
    }

    @Override
    public Wiring wiring() {
        return Wiring.parallel4(pins());
    }

    /** The registers and RAM of a controller, from 0, at this moment. */
    public CharacterState controller(int controller) {
        return new CharacterState(chips[controller]);
    }

    /**
     * The character code that a cell shows; 0x20 if the display is off, it is on the second line in one-line mode, or
     * it is unknown.
     */
    public int code(int column, int row) {
        Ks0066Chip chip = chip(column, row);
        Ks0066Core core = chip.core;
        int address = core.shownAt(module.address(column, row));
        return chip.displayOn && address >= 0 ? core.ddRam[address] & 0xFF : ' ';
    }

    /** Whether a cell's code is known, which it is unless the emulator {@linkplain #joinLate joined late}. */
    public boolean isKnown(int column, int row) {
        Ks0066Chip chip = chip(column, row);
        int address = chip.core.shownAt(module.address(column, row));
        return !chip.displayOn || address < 0 || !chip.core.unseen.ddRam[address];
    }

    /** The {@linkplain #code codes} of each row in hex, with spaces between them. */
    public List<String> codes() {
        var rows = new ArrayList<String>();
        for (int row = 0; row < module.rows(); row++) {
            var line = new StringBuilder();
            for (int column = 0; column < module.columns(); column++) {
                line.append(column == 0 ? "" : " ").append(Hex.of(code(column, row)));
            }
            rows.add(line.toString());
        }
        return List.copyOf(rows);
    }

    /** The text of each row. A custom character is given as its number in a circle: ⓪ to ⑦. */
    public List<String> text() {
        var rows = new ArrayList<String>();
        for (int row = 0; row < module.rows(); row++) {
            var line = new StringBuilder();
            for (int column = 0; column < module.columns(); column++) {
                int code = code(column, row);
                line.append(
                        code < 0x10
                                ? "⓪①②③④⑤⑥⑦".substring(code % 8, code % 8 + 1)
                                : module.romTable().text(code));
            }
            rows.add(line.toString());
        }
        return List.copyOf(rows);
    }

    private Ks0066Chip chip(int column, int row) {
        return chips[module.controller(column, row)];
    }

    @Override
    byte[] dots() {
        byte[] dots = new byte[module.width() * module.height()];
        for (int row = 0; row < module.rows(); row++) {
            for (int column = 0; column < module.columns(); column++) {
                paintCell(dots, column, row);
            }
        }
        return dots;
    }

    private void paintCell(byte[] dots, int column, int row) {
        Ks0066Chip chip = chip(column, row);
        Ks0066Core core = chip.core;
        int address = core.shownAt(module.address(column, row));
        if (address < 0) {
            return;
        }
        int scanned = core.scansTall() ? 11 : 8;
        byte off = core.lines < module.lines() ? Glass.OVERDRIVEN : 0;
        int code = core.ddRam[address] & 0xFF;
        boolean atCursor = address == core.addressCounter && !core.unseen.address;
        boolean blinking = atCursor && core.blink && (long) (nanos() * 1e-9 * chip.hertz / BLINK_CLOCKS) % 2 == 0;
        for (int y = 0; y < Math.min(scanned, module.cellHeight()); y++) {
            int bits = code < 0x10
                    ? core.cgRam[core.glyphAddress(code) + y]
                    : module.romTable().row(code, y);
            boolean unknown =
                    core.unseen.ddRam[address] || (code < 0x10 && core.unseen.cgRam[core.glyphAddress(code) + y]);
            if (blinking || (atCursor && core.underline && y == scanned - 1)) {
                bits = ALL_DOTS;
                unknown = false;
            }
            int at = (row * module.cellHeight() + y) * module.width() + column * 5;
            for (int x = 0; x < 5; x++) {
                dots[at + x] =
                        !chip.displayOn ? off : unknown ? Glass.UNKNOWN : (bits & 0x10 >> x) != 0 ? Glass.ON : off;
            }
        }
    }
}
