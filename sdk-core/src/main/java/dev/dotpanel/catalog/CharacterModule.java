package dev.dotpanel.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A character module with one KS0066 or HD44780 or, beyond 80 cells, two. */
public final class CharacterModule implements LcdModule {
    private static final int SECOND_LINE = 0x40;
    private static final int LINE_LENGTH = 40;

    /** What a catalog entry fixes, and no option changes. */
    record Model(String name, String description, int columns, int rows, boolean split, int oscillator) {}

    private final Model model;
    private final List<Integer> rowAddresses;
    private final RomTable rom;
    private final int cellHeight;
    private final BusTiming timing;
    private final Look look;

    CharacterModule(Model model) {
        this(model, usualAddresses(model), Rom.A00.table(), 8, BusTiming.KS0066_5V, Look.CHARACTER);
    }

    private CharacterModule(
            Model model, List<Integer> rowAddresses, RomTable rom, int cellHeight, BusTiming timing, Look look) {
        this.model = model;
        this.rowAddresses = List.copyOf(rowAddresses);
        this.rom = rom;
        this.cellHeight = cellHeight;
        this.timing = Objects.requireNonNull(timing, "timing");
        this.look = Objects.requireNonNull(look, "look");
    }

    /** Rows 3 and 4 continue rows 1 and 2, unless a second controller has them. */
    private static List<Integer> usualAddresses(Model model) {
        var addresses = new ArrayList<Integer>();
        boolean oneController = model.columns * model.rows <= 80;
        for (int row = 0; row < model.rows; row++) {
            addresses.add(row % 2 * SECOND_LINE + (oneController ? row / 2 * model.columns : 0));
        }
        return List.copyOf(addresses);
    }

    /** This module with another character ROM. */
    public CharacterModule withRom(Rom rom) {
        return withRomTable(Objects.requireNonNull(rom, "rom").table());
    }

    /** This module with a character ROM that you have described. */
    public CharacterModule withRomTable(RomTable table) {
        Objects.requireNonNull(table, "table");
        return new CharacterModule(model, rowAddresses, table, cellHeight, timing, look);
    }

    /** This module with cells for the 5x10 font, which only a module of one line can have. */
    public CharacterModule withTallCells() {
        if (lines() != 1) {
            throw new IllegalArgumentException("The 5x10 font needs a module of one line, and " + name() + " has two");
        }
        return new CharacterModule(model, rowAddresses, rom, 11, timing, look);
    }

    /** This module with its rows starting at other DD RAM addresses, such as 0x00, 0x40, 0x14, 0x54. */
    public CharacterModule withRowAddresses(int... addresses) {
        if (addresses.length != rows() || rows() == 1) {
            throw new IllegalArgumentException(
                    rows() == 1
                            ? "The only row of " + name() + " starts at address 0"
                            : name() + " has " + rows() + " rows, not " + addresses.length);
        }
        var starts = new ArrayList<Integer>();
        for (int row = 0; row < addresses.length; row++) {
            int start = addresses[row];
            boolean fits = start >= 0 && start < 0x80 && start % SECOND_LINE + columns() <= LINE_LENGTH;
            for (int other = 0; other < row; other++) {
                fits &= controller(0, other) != controller(0, row) || Math.abs(addresses[other] - start) >= columns();
            }
            if (!fits) {
                throw new IllegalArgumentException("Row " + row + " cannot start at 0x" + Integer.toHexString(start)
                        + ": its cells must lie within 00-27 or 40-67, clear of the other rows");
            }
            starts.add(start);
        }
        return new CharacterModule(model, starts, rom, cellHeight, timing, look);
    }

    /** This module with other bus timing, such as {@link BusTiming#KS0066_3V}. */
    public CharacterModule withTiming(BusTiming timing) {
        return new CharacterModule(model, rowAddresses, rom, cellHeight, timing, look);
    }

    /** This module with other dot sizes and colours. */
    public CharacterModule withLook(Look look) {
        return new CharacterModule(model, rowAddresses, rom, cellHeight, timing, look);
    }

    /** The number of columns. */
    public int columns() {
        return model.columns;
    }

    /** The number of rows. */
    public int rows() {
        return model.rows;
    }

    /**
     * The line mode, 1 or 2, that the module is built for. It differs from {@link #rows} on a module with four rows,
     * and on a 16x1 that is addressed as two lines.
     */
    public int lines() {
        return model.rows == 1 && !model.split ? 1 : 2;
    }

    /** The height of a cell in dots, the cursor's row included: 8 or 11. Cells are always 5 wide. */
    public int cellHeight() {
        return cellHeight;
    }

    /** The character ROM that is fitted or, if you have described your own, the one that you started from. */
    public Rom rom() {
        return rom.rom();
    }

    /** What the fitted ROM has at each code. */
    public RomTable romTable() {
        return rom;
    }

    /** The controller that drives a cell: 0, or 1 for the one on E2. */
    public int controller(int column, int row) {
        checkCell(column, row);
        return controllers() == 1 ? 0 : row / 2;
    }

    /** The DD RAM address that a cell shows while the display is not shifted. */
    public int address(int column, int row) {
        checkCell(column, row);
        int half = model.columns / 2;
        return model.split && column >= half ? SECOND_LINE + column - half : rowAddresses.get(row) + column;
    }

    private void checkCell(int column, int row) {
        if (column < 0 || column >= model.columns || row < 0 || row >= model.rows) {
            throw new IndexOutOfBoundsException(name() + " has no cell at column " + column + ", row " + row);
        }
    }

    @Override
    public String name() {
        var name = new StringBuilder(model.name);
        if (!rom.equals(Rom.A00.table())) {
            name.append(':').append(rom);
        }
        if (cellHeight != 8) {
            name.append(":5x10");
        }
        if (!rowAddresses.equals(usualAddresses(model))) {
            for (int row = 0; row < model.rows; row++) {
                name.append(row == 0 ? ":rows=" : "/").append(Integer.toHexString(rowAddresses.get(row)));
            }
        }
        return name.toString();
    }

    @Override
    public String description() {
        return model.description;
    }

    @Override
    public int width() {
        return model.columns * 5;
    }

    @Override
    public int height() {
        return model.rows * cellHeight;
    }

    @Override
    public int controllers() {
        return model.columns * model.rows <= 80 ? 1 : 2;
    }

    @Override
    public int oscillator() {
        return model.oscillator;
    }

    @Override
    public BusTiming timing() {
        return timing;
    }

    @Override
    public Look look() {
        return look;
    }

    /** Modules are equal if they behave alike: the same name and timing, whatever their look. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CharacterModule module && name().equals(module.name()) && timing.equals(module.timing);
    }

    @Override
    public int hashCode() {
        return name().hashCode();
    }

    @Override
    public String toString() {
        return name();
    }
}
