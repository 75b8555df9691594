package dev.dotpanel.emulator;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.instruction.Hex;
import java.util.ArrayList;
import java.util.List;

/** An emulated character module. Its CG RAM holds seeded junk at power-on. */
public final class CharacterEmulator extends Emulator {
    private static final double BLINK_CLOCKS = 102_400;
    private static final int ALL_DOTS = 0x1F;

    private final CharacterModule module;

    CharacterEmulator(CharacterModule module) {
        super(circuit(module));
        this.module = module;
    }

    private static Circuit circuit(CharacterModule module) {
        var log = new FindingLog();
        var chips = new Controller[module.controllers()];
        for (int i = 0; i < chips.length; i++) {
            chips[i] = new Ks0066Chip(log, chips.length == 1 ? "" : "E" + (i + 1), module, i);
        }
        return new Circuit(module, chips, log);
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
        return new CharacterState((Ks0066Chip) circuit.chips[controller]);
    }

    /** The character code that a cell shows; 0x20 if the display is off or its line is not scanned. */
    public int code(int column, int row) {
        Ks0066Chip chip = chip(column, row);
        int address = chip.shownAt(module.address(column, row));
        return chip.displayOn && address >= 0 ? chip.ddRam[address] & 0xFF : ' ';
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

    /** Each row as the ROM reads. A glyph from CG RAM, which has no meaning here, is a circled digit: ⓪ to ⑦. */
    public List<String> text() {
        var rows = new ArrayList<String>();
        for (int row = 0; row < module.rows(); row++) {
            var line = new StringBuilder();
            for (int column = 0; column < module.columns(); column++) {
                int code = code(column, row);
                line.append(
                        code < 0x10
                                ? "⓪①②③④⑤⑥⑦".substring(code % 8, code % 8 + 1)
                                : module.rom().text(code));
            }
            rows.add(line.toString());
        }
        return List.copyOf(rows);
    }

    private Ks0066Chip chip(int column, int row) {
        return (Ks0066Chip) circuit.chips[module.controller(column, row)];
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
        int address = chip.shownAt(module.address(column, row));
        if (address < 0) {
            return;
        }
        int scanned = chip.scansTall() ? 11 : 8;
        byte off = chip.lines < module.lines() ? Glass.OVERDRIVEN : 0;
        int code = chip.ddRam[address] & 0xFF;
        boolean atCursor = address == chip.addressCounter;
        boolean blinking = atCursor && chip.blink && (long) (nanos() * 1e-9 * chip.hertz / BLINK_CLOCKS) % 2 == 0;
        for (int y = 0; y < Math.min(scanned, module.cellHeight()); y++) {
            int bits = code < 0x10
                    ? chip.cgRam[chip.glyphAddress(code) + y]
                    : module.rom().row(code, y);
            if (blinking || (atCursor && chip.underline && y == scanned - 1)) {
                bits = ALL_DOTS;
            }
            int at = (row * module.cellHeight() + y) * module.width() + column * 5;
            for (int x = 0; x < 5; x++) {
                dots[at + x] = chip.displayOn && (bits & 0x10 >> x) != 0 ? Glass.ON : off;
            }
        }
    }
}
