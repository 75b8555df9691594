package dev.dotpanel.cli;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.ui.Widget;
import java.util.ArrayList;
import java.util.List;

/** Rows of text from the top, cut off at the right. A line end inside a row begins a new one. */
final class TextRows implements Widget {
    /** The height of a cell, of a graphic module's page and of the standard font. */
    private static final int DOTS = 8;

    private final List<String> lines = new ArrayList<>();

    TextRows(List<String> rows) {
        for (String row : rows) {
            lines.addAll(row.isEmpty() ? List.of("") : row.lines().toList());
        }
    }

    static int countOn(LcdModule module) {
        return module.height() / DOTS;
    }

    @Override
    public void draw(Canvas canvas) {
        for (int row = 0; row < lines.size(); row++) {
            canvas.text(lines.get(row), 0, row * DOTS);
        }
    }

    @Override
    public void draw(TextScreen screen) {
        for (int row = 0; row < lines.size(); row++) {
            screen.text(lines.get(row), 0, row);
        }
    }
}
