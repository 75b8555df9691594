package dev.dotpanel.preview;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Look;
import dev.dotpanel.emulator.Glass;
import dev.dotpanel.render.Tint;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lays a panel out for a terminal of some size, in its colours if the terminal has any. */
record TerminalScreen(LcdModule module, Look look, Colors colors) {
    /** What a terminal can show. */
    enum Colors {
        NONE,
        INDEXED,
        TRUE;

        static Colors of(Function<String, @Nullable String> environment) {
            String unwanted = environment.apply("NO_COLOR");
            if (unwanted != null && !unwanted.isEmpty()) {
                return NONE;
            }
            String offered = environment.apply("COLORTERM");
            return "truecolor".equals(offered) || "24bit".equals(offered) ? TRUE : INDEXED;
        }
    }

    private static final int FRAME_COLUMNS = 4;
    private static final int FRAME_ROWS = 2;

    /**
     * The largest picture that fits. If none does: a character module's text, or as much of the dots as there is room
     * for.
     */
    List<String> lines(Glass glass, List<String> text, int columns, int rows) {
        int width = Math.max(1, columns - FRAME_COLUMNS);
        int height = Math.max(1, rows - FRAME_ROWS);
        List<String> picture = text.isEmpty() ? TerminalPicture.BRAILLE.lines(module, glass) : text;
        for (TerminalPicture style : TerminalPicture.values()) {
            if (style.columns(module) <= width && style.rows(module) <= height) {
                picture = style.lines(module, glass);
                break;
            }
        }
        List<String> framed = TerminalPicture.framed(picture.stream()
                .limit(height)
                .map(line -> line.substring(0, Math.min(width, line.length())))
                .toList());
        if (colors == Colors.NONE) {
            return framed;
        }
        // The frame's sides become the margin of the glass, and its top and bottom half a line of it.
        Tint tint = Tint.of(look, glass.backlight());
        String edge = "\033[38;" + code(tint.paper()) + "m";
        String inside = "\033[38;" + code(tint.ink()) + ";48;" + code(tint.paper()) + "m";
        return framed.stream()
                .map(line -> switch (line.charAt(0)) {
                            case '╭' -> edge + "▄".repeat(line.length());
                            case '╰' -> edge + "▀".repeat(line.length());
                            default -> inside + " " + line.substring(1, line.length() - 1) + " ";
                        }
                        + "\033[0m")
                .toList();
    }

    private String code(int rgb) {
        int red = (rgb >> 16) & 0xFF;
        int green = (rgb >> 8) & 0xFF;
        int blue = rgb & 0xFF;
        return colors == Colors.TRUE
                ? "2;" + red + ";" + green + ";" + blue
                : "5;" + (16 + 36 * step(red) + 6 * step(green) + step(blue));
    }

    /** The 256-colour cube has the levels 0, 95, 135, 175, 215 and 255. */
    private static int step(int level) {
        return level < 48 ? 0 : Math.max(1, (level - 35) / 40);
    }
}
