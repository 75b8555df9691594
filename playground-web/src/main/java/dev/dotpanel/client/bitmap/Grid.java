package dev.dotpanel.client.bitmap;

import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.codegen.JavaNames;
import dev.dotpanel.codegen.JavaSource;

/**
 * The picture in the editor.
 *
 * @param rows as {@link Bitmap#of} reads them, each ending in a line feed
 */
public record Grid(int width, int height, String rows) {
    public static final int WIDEST = 192;
    public static final int TALLEST = 64;

    /** Throws IllegalArgumentException for what is not a picture that fits a panel. */
    public static Grid parse(String rows) {
        return of(Bitmap.of(rows));
    }

    public static Grid of(Bitmap bitmap) {
        if (bitmap.width() < 1 || bitmap.width() > WIDEST || bitmap.height() > TALLEST) {
            throw new IllegalArgumentException("The editor takes bitmaps from 1x1 to " + WIDEST + "x" + TALLEST
                    + " dots, not " + bitmap.width() + "x" + bitmap.height());
        }
        return new Grid(bitmap.width(), bitmap.height(), bitmap.toString());
    }

    /** Whether it has the size of a character module's own glyphs. */
    public boolean isGlyph() {
        return width == 5 && height == 8;
    }

    public boolean isOn(int x, int y) {
        return at(x, y) == '#';
    }

    /** With a line of dots turned on or off; what lies outside is left out. */
    public Grid withLine(int fromX, int fromY, int toX, int toY, boolean on) {
        char[] dots = rows.toCharArray();
        int steps = Math.max(1, Math.max(Math.abs(toX - fromX), Math.abs(toY - fromY)));
        for (int step = 0; step <= steps; step++) {
            int x = fromX + Math.round((float) (toX - fromX) * step / steps);
            int y = fromY + Math.round((float) (toY - fromY) * step / steps);
            if (contains(x, y) && isOn(x, y) != on) {
                dots[y * (width + 1) + x] = on ? '#' : '.';
            }
        }
        return new Grid(width, height, new String(dots));
    }

    /** Cut or padded at the right and the bottom. */
    public Grid resized(int newWidth, int newHeight) {
        int clampedWidth = Math.max(1, Math.min(WIDEST, newWidth));
        int clampedHeight = Math.max(1, Math.min(TALLEST, newHeight));
        var text = new StringBuilder();
        for (int y = 0; y < clampedHeight; y++) {
            for (int x = 0; x < clampedWidth; x++) {
                text.append(at(x, y));
            }
            text.append('\n');
        }
        return new Grid(clampedWidth, clampedHeight, text.toString());
    }

    public Grid inverted() {
        return new Grid(
                width,
                height,
                rows.replace('o', '.').replace('#', 'o').replace('.', '#').replace('o', '.'));
    }

    public Grid cleared() {
        return new Grid(width, height, rows.replace('#', '.').replace('o', '.'));
    }

    /** A field to paste into a class. */
    public String java(String name) {
        if (!isGlyph()) {
            return JavaSource.constant(name, Bitmap.of(rows));
        }
        return glyphField();
    }

    /** A whole sketch that shows it. */
    public String sketch(String name) {
        if (!isGlyph()) {
            return JavaSource.sketch(JavaNames.type(name, "Image"), Bitmap.of(rows));
        }
        return """
                import dev.dotpanel.canvas.Glyph;
                import dev.dotpanel.catalog.Modules;
                import dev.dotpanel.display.TextDisplay;

                public class MyGlyph {
                """ + glyphField() + """

                    public static void main(String[] args) {
                        try (var lcd = TextDisplay.open(Modules.L1672)) {
                            lcd.draw(screen -> {
                                screen.text("My glyph:", 0, 0);
                                screen.glyph(GLYPH, 10, 0);
                            });
                        }
                    }
                }
                """;
    }

    private String glyphField() {
        String newLine = "\n            ";
        return "    static final Glyph GLYPH = Glyph.of(\"\"\"" + newLine
                + rows.replace('o', '.').replace("\n", newLine) + "\"\"\");\n";
    }

    private boolean contains(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height;
    }

    private char at(int x, int y) {
        return contains(x, y) ? rows.charAt(y * (width + 1) + x) : '.';
    }
}
