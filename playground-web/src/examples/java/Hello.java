import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Fonts;

/** Hello. The least there is to it: open a display and draw. Change the text and run it again. */
public class Hello {
    public static void main(String[] args) {
        try (var display = GraphicDisplay.open(Modules.G1216)) {
            display.draw(canvas -> {
                canvas.thick(2).roundRect(0, 0, 128, 64, 8);
                canvas.text("Hello!", 66, 15, Fonts.SEIKO_8X8.scaled(2), Align.CENTER);
                canvas.dashed(1, 1).line(18, 36, 110, 36);
                canvas.text("128 × 64 dots ♥", 64, 43, Fonts.STANDARD, Align.CENTER);
            });
        }
    }
}
