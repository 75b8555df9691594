package dev.dotpanel.spelling;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.catalog.Rom;
import dev.dotpanel.display.TextDisplay;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.font.Font;
import dev.dotpanel.font.Fonts;

/** A sketch that prints the dots of difficult text, to be run both here and in the browser. */
public final class ManyScripts {
    private static final String[] LINES = {
        "בחוץ 21.5°C (USB)! \u2067א 1\u2069",
        "السلام ١٢ عليكم، WiFi",
        "Tie\u0302\u0301ng Việt, người ở đây",
        "น้ำ นี่ ปู่",
        "Юрий Шевчук, ещё",
        "Ευχαριστώ “Żółć” ß",
        "ガッコウ きょう 감사",
        "👨‍👩‍👧🇩🇪❤️😂🔥🦉\uD83D"
    };

    private ManyScripts() {}

    public static void main(String[] args) {
        System.out.print(dots());
    }

    static String dots() {
        var dots = new StringBuilder();
        for (Font font : new Font[] {Fonts.STANDARD, Fonts.BOLD_12, Fonts.SANS_12.orElse(madeUp())}) {
            Canvas canvas = Canvas.create(128, 200);
            canvas.text(String.join("\n", font.wrap(String.join("\n", LINES), 100)), 0, 4, font);
            dots.append(canvas);
        }
        for (Rom rom : Rom.values()) {
            var emulator = Emulator.of(Modules.HD44780_20X4.withRom(rom));
            var lcd = TextDisplay.open(emulator);
            for (int i = 0; i + 3 < LINES.length; i += 2) {
                lcd.show(LINES[i], LINES[i + 1], LINES[i + 2], LINES[i + 3]);
                dots.append(emulator.glass());
            }
        }
        return dots.toString();
    }

    /** Arabic's forms and Thai, each drawn as the bits of its code point. */
    private static Font madeUp() {
        Font.Builder font = Font.builder(10, 2);
        for (int i = 0; i < 0x80; i++) {
            for (int c : new int[] {0x600 + i, 0xE00 + i, 0xFE80 + i}) {
                font.glyph(c, 5, 0, 6, 4, 4, (x, y) -> (c >> (4 * y + x) & 1) != 0);
            }
        }
        return font.build();
    }
}
