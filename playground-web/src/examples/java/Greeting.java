import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.TextDisplay;

/**
 * Greeting. Rows of text on a character module: from its ROM where it has the letter, from CG RAM
 * where not.
 */
public class Greeting {
    public static void main(String[] args) {
        try (var lcd = TextDisplay.open(Modules.L2034)) {
            for (int frame = 0; lcd.nextFrame(5); frame++) {
                lcd.show(
                        "Hello from Java",
                        "Größe: 5 m²  Żółć",
                        "Up for " + lcd.millis() / 1000 + " s",
                        " ".repeat(frame % 20) + "→");
            }
        }
    }
}
