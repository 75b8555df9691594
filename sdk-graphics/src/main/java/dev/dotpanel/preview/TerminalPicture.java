package dev.dotpanel.preview;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.emulator.Glass;
import dev.dotpanel.instruction.Family;
import java.util.ArrayList;
import java.util.List;

/** The glass as lines of text, with a dot's width between cells. */
public enum TerminalPicture {
    /** One by two dots to a character, as half blocks. */
    BLOCKS(1, 2),
    /** Two by four dots to a character, for a small terminal. */
    BRAILLE(2, 4);

    /** The bit of each dot of a braille cell, row after row. */
    private static final int[] BRAILLE_BITS = {0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80};

    private final int across;
    private final int down;

    TerminalPicture(int across, int down) {
        this.across = across;
        this.down = down;
    }

    /** The glass in half blocks inside a frame, with no escape codes. Every line ends in a line feed. */
    public static String of(LcdModule module, Glass glass) {
        return String.join("\n", framed(BLOCKS.lines(module, glass))) + "\n";
    }

    static List<String> framed(List<String> lines) {
        String edge = "─".repeat(lines.get(0).codePointCount(0, lines.get(0).length()) + 2);
        var framed = new ArrayList<String>();
        framed.add("╭" + edge + "╮");
        lines.forEach(line -> framed.add("│ " + line + " │"));
        framed.add("╰" + edge + "╯");
        return framed;
    }

    /** The characters across, without the frame. */
    int columns(LcdModule module) {
        int gaps = module.width() / Family.of(module).cellWidth() - 1;
        return (module.width() + gaps + across - 1) / across;
    }

    /** The lines down, without the frame. */
    int rows(LcdModule module) {
        int gaps = module.height() / Family.of(module).cellHeight() - 1;
        return (module.height() + gaps + down - 1) / down;
    }

    List<String> lines(LcdModule module, Glass glass) {
        Family family = Family.of(module);
        var lines = new ArrayList<String>();
        for (int row = 0; row < rows(module); row++) {
            char[] line = new char[columns(module)];
            for (int column = 0; column < line.length; column++) {
                int bits = 0;
                for (int i = 0; i < across * down; i++) {
                    if (isDark(family, glass, column * across + i % across, row * down + i / across)) {
                        bits |= this == BLOCKS ? 1 << i : BRAILLE_BITS[i];
                    }
                }
                line[column] = this == BLOCKS || bits == 0 ? " ▀▄█".charAt(bits) : (char) (0x2800 | bits);
            }
            lines.add(new String(line));
        }
        return lines;
    }

    private static boolean isDark(Family family, Glass glass, int left, int top) {
        int x = withoutGaps(left, family.cellWidth());
        int y = withoutGaps(top, family.cellHeight());
        return x >= 0 && y >= 0 && x < glass.width() && y < glass.height() && glass.level(x, y) >= 128;
    }

    private static int withoutGaps(int place, int cell) {
        return place % (cell + 1) == cell ? -1 : place - place / (cell + 1);
    }
}
