import dev.dotpanel.bus.Backlight;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Fonts;
import dev.dotpanel.ui.Label;
import dev.dotpanel.ui.Layout;
import dev.dotpanel.ui.Menu;
import dev.dotpanel.ui.ProgressBar;
import dev.dotpanel.ui.Setting;
import dev.dotpanel.ui.Widget;

/**
 * Menu. Declare the items once, hand the menu the keys, and read the settings when you need them.
 * Use the arrows and OK.
 */
public class CoffeeMenu {
    static long brewedBy;

    public static void main(String[] args) {
        try (var display = GraphicDisplay.open(Modules.G1216)) {
            var menu = new Menu("Coffee");
            Setting<String> drink = menu.choice("Drink", "Espresso", "Americano", "Café crème");
            Setting<Integer> size = menu.number("Size", 40, 20, 240, 10).unit(" ml");
            Setting<Boolean> milk = menu.toggle("Milk", true);
            menu.action("Brew", () -> brewedBy = display.millis() + 3000);

            Menu machine = menu.submenu("Machine");
            machine.number("Water", 93, 88, 96, 0.5).unit("°C");
            machine.choice("Backlight", Backlight.ON, Backlight.OFF).onChange(display::backlight);
            machine.back("Back");

            while (display.nextFrame(20)) {
                display.keys().strokes().forEach(menu::handle);
                long left = brewedBy - display.millis();
                Widget brewing = Layout.rows(Layout.REST, 12, 9, Layout.REST)
                        .gap(2)
                        .with(
                                Label.of(drink.get()).font(Fonts.SEIKO_8X8).align(Align.CENTER),
                                Label.of(size + (milk.get() ? " with milk" : ""))
                                        .align(Align.CENTER),
                                ProgressBar.of(1 - left / 3000.0),
                                Label.of("BREWING").font(Fonts.TINY).align(Align.CENTER));
                display.draw(left > 0 ? brewing : menu);
            }
        }
    }
}
