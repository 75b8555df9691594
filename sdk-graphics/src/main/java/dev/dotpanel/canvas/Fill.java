package dev.dotpanel.canvas;

/** A repeating pattern that lets only some dots of a shape through. Choose one with {@link Canvas#with(Fill)}. */
public final class Fill {
    /** Every dot. A canvas starts with this fill. */
    public static final Fill SOLID = of("#");
    /** Three dots in four. */
    public static final Fill DARK = of(".###\n##.#");
    /** Every other dot, like a chessboard. */
    public static final Fill HALF = of("#.\n.#");
    /** One dot in four. */
    public static final Fill LIGHT = of("#...\n..#.");
    /** Diagonal lines four dots apart. */
    public static final Fill HATCH = of("...#\n..#.\n.#..\n#...");

    private final int[] columns = new int[8];

    private Fill(Bitmap tile) {
        for (int x = 0; x < columns.length; x++) {
            for (int y = 0; y < 32; y++) {
                if (tile.isOn(x % tile.width(), y % tile.height())) {
                    columns[x] |= 1 << y;
                }
            }
        }
    }

    /**
     * Repeats a picture in rows of {@code #} and {@code .}.
     *
     * @throws IllegalArgumentException unless each side is 1, 2, 4 or 8 dots
     */
    public static Fill of(String picture) {
        Bitmap tile = Bitmap.of(picture);
        if (!divides8(tile.width()) || !divides8(tile.height())) {
            throw new IllegalArgumentException(
                    "Each side of a fill is 1, 2, 4 or 8 dots, but this one is " + tile.width() + "x" + tile.height());
        }
        return new Fill(tile);
    }

    private static boolean divides8(int side) {
        return side > 0 && 8 % side == 0;
    }

    /** 32 dots of a column, when the pattern's first row lies on row {@code top}. */
    int column(int x, int top) {
        return Integer.rotateLeft(columns[x & 7], top & 7);
    }
}
