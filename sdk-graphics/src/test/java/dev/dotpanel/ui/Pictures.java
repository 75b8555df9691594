package dev.dotpanel.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;
import java.util.ArrayList;
import java.util.List;

/** Draws a widget at the size of the picture that it should give. */
final class Pictures {
    private Pictures() {}

    static void assertDots(Widget widget, String picture) {
        Bitmap expected = Bitmap.of(picture);
        Canvas canvas = Canvas.create(expected.width(), expected.height());
        widget.draw(canvas);
        assertThat(canvas.toString()).isEqualTo(picture);
    }

    static void assertCells(Widget widget, String picture) {
        List<String> rows = picture.lines().toList();
        assertThat(cells(widget, rows.get(0).length() - 2, rows.size()).toString())
                .isEqualToNormalizingNewlines(picture.endsWith("\n") ? picture : picture + "\n");
    }

    /** One row of cells, in a frame at each of these times. */
    static List<String> film(Widget widget, int columns, long... times) {
        TextScreen screen = TextScreen.create(columns, 1);
        var rows = new ArrayList<String>();
        for (long millis : times) {
            screen.clear();
            screen.startFrame(millis);
            widget.draw(screen);
            rows.add(screen.toString().replace("|", "").replace("\n", ""));
        }
        return rows;
    }

    static TextScreen cells(Widget widget, int columns, int rows) {
        TextScreen screen = TextScreen.create(columns, rows);
        widget.draw(screen);
        return screen;
    }
}
