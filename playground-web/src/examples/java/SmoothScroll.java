import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Ink;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Font;
import dev.dotpanel.font.Fonts;
import dev.dotpanel.input.Key;
import java.util.List;

/**
 * Smooth scroll. Wrap text to the glass and draw it one dot higher each frame. Moving the start
 * line makes that a few dozen writes, where a full redraw takes a thousand. Hold up or down to
 * scroll yourself.
 */
public class SmoothScroll {
    static final String STORY = """
            A graphic module keeps its picture in pages: strips eight dots high, \
            one byte to a column.

            Move the picture up by a dot, and nearly every byte changes.

            But each chip has a start line, which says what row of its memory is shown on top.

            So only the row that comes into sight has to be written.
            """;

    public static void main(String[] args) {
        Font font = Fonts.STANDARD.proportional();
        List<String> lines = font.wrap(STORY, 124);
        int length = 26 + 9 * lines.size() + 16;

        try (var display = GraphicDisplay.open(Modules.G1216)) {
            int position = 0;
            while (display.nextFrame(15)) {
                int top = -position;
                display.draw(canvas -> {
                    // Twice, so that the beginning follows the end.
                    page(canvas.translated(0, top), lines, font);
                    page(canvas.translated(0, top + length), lines, font);
                });
                var keys = display.keys();
                int step = keys.isDown(Key.UP) ? -3 : keys.isDown(Key.DOWN) ? 3 : 1;
                position = Math.floorMod(position + step, length);
            }
        }
    }

    static void page(Canvas canvas, List<String> lines, Font font) {
        canvas.fillRoundRect(0, 4, 128, 15, 4);
        canvas.with(Ink.CLEAR).text("START LINE", 64, 8, Fonts.SEIKO_8X8, Align.CENTER);
        for (int i = 0; i < lines.size(); i++) {
            canvas.text(lines.get(i), 64, 26 + 9 * i, font, Align.CENTER);
        }
    }
}
