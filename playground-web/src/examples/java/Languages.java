import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.TextDisplay;
import dev.dotpanel.font.Align;
import dev.dotpanel.ui.TextBox;

/**
 * Many languages. Just write Unicode. Letters come from the ROM where it has them, and are
 * drawn into CG RAM where it does not. Any key turns the page.
 */
public class Languages {
    static final String[][] PAGES = {
        {"Polski", "Dzień dobry!", "Żółć ✓ 21°C"},
        {"Русский", "Привет, мир!", "Температура 21°C"},
        {"Ελληνικά", "Γεια!", "Νερό 21°C"},
        {"Українська", "Вітаю!", "Кава 21°C"},
        {"Hebrew", "שלום!", "21°C"},
        {"ニホンゴ", "コンニチハ", "オンド 21°C"},
        {"Deutsch", "Schöne Grüße!", "Größe: 5 m², 9 €"},
        {"Français", "Ça va très bien", "Été à 21°C"},
        {"Čeština", "Dobrý večer!", "Příliš horká káva"},
        {"Türkçe", "Günaydın!", "Dışarı soğuk"},
        {"Español", "¡Buenos días!", "¿Mañana a 21°C?"}
    };

    public static void main(String[] args) {
        try (var lcd = TextDisplay.open(Modules.L2034)) {
            long turned = 0;
            while (lcd.nextFrame(10)) {
                turned += lcd.keys().pressed().size();
                int number = (int) ((lcd.millis() / 2500 + turned) % PAGES.length);
                String[] page = PAGES[number];
                lcd.draw(screen -> {
                    screen.text(page[0], 0, 0);
                    screen.text(number + 1 + "/" + PAGES.length, 20, 0, Align.RIGHT);
                    screen.text("-".repeat(20), 0, 1);
                    String text = page[1] + "\n" + page[2];
                    TextBox.of(text).align(Align.CENTER).draw(screen.region(0, 2, 20, 2));
                });
            }
        }
    }
}
