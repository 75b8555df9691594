package dev.dotpanel.emulator;

import java.util.Objects;

/** The registers and RAM of an HD61202 at one moment. Immutable. */
public final class GraphicState {
    private final byte[] ram;
    private final int page;
    private final int column;
    private final int startLine;
    private final boolean displayOn;
    private final boolean inReset;

    GraphicState(Hd61202Chip chip) {
        ram = chip.ram.clone();
        page = chip.page;
        column = chip.column;
        startLine = chip.startLine;
        displayOn = chip.displayOn;
        inReset = chip.inReset;
    }

    /** A byte of RAM, whose bit 0 is the page's top dot. */
    public int ram(int page, int column) {
        return ram[page * 64 + Objects.checkIndex(column, 64)] & 0xFF;
    }

    /** The page register, or X address: 0 to 7. */
    public int page() {
        return page;
    }

    /** The column counter, or Y address: 0 to 63. */
    public int column() {
        return column;
    }

    /** The RAM line shown in the top row: 0 to 63. */
    public int startLine() {
        return startLine;
    }

    /** Whether the display is on. */
    public boolean displayOn() {
        return displayOn;
    }

    /** Whether RST is low. */
    public boolean inReset() {
        return inReset;
    }
}
