package dev.dotpanel.emulator;

import dev.dotpanel.bus.Backlight;
import java.util.ArrayList;
import java.util.List;

/** What a module's screen shows at one moment: its dots, counted without the gaps between cells. Immutable. */
public final class Glass {
    static final byte ON = (byte) 255;

    /** A dot that is not driven on, in a row that is scanned twice as often as the contrast was set for. */
    static final byte OVERDRIVEN = (byte) 190;

    /** A dot that a capture which starts late has not shown. */
    static final byte UNKNOWN = 56;

    private final int width;
    private final byte[] levels;
    private final Backlight backlight;

    Glass(int width, byte[] levels, Backlight backlight) {
        this.width = width;
        this.levels = levels;
        this.backlight = backlight;
    }

    /** The width in dots. */
    public int width() {
        return width;
    }

    /** The height in dots. */
    public int height() {
        return levels.length / width;
    }

    /** Whether the controller drives this dot on. */
    public boolean isOn(int x, int y) {
        return level(x, y) == 255;
    }

    /** Whether the state of this dot is known, which it is unless the emulator {@linkplain Emulator#joinLate joined late}. */
    public boolean isKnown(int x, int y) {
        return level(x, y) != UNKNOWN;
    }

    /**
     * How dark a dot looks, 0 to 255. Levels between are the boxes of a character module left in one-line mode, and the
     * faint shade of an unknown dot.
     */
    public int level(int x, int y) {
        if (x < 0 || x >= width || y < 0 || y * width >= levels.length) {
            throw new IndexOutOfBoundsException("The glass has no dot at " + x + ", " + y);
        }
        return levels[y * width + x] & 0xFF;
    }

    /** The state of the backlight. */
    public Backlight backlight() {
        return backlight;
    }

    /** The driven dots as rows of {@code #} and {@code .}. */
    public List<String> rows() {
        var rows = new ArrayList<String>();
        char[] row = new char[width];
        for (int y = 0; y < height(); y++) {
            for (int x = 0; x < width; x++) {
                row[x] = isOn(x, y) ? '#' : '.';
            }
            rows.add(new String(row));
        }
        return List.copyOf(rows);
    }

    /** The {@link #rows}, each ended by a line feed, as a text block has them. */
    @Override
    public String toString() {
        return String.join("\n", rows()) + "\n";
    }
}
