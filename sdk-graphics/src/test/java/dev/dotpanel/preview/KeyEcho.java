package dev.dotpanel.preview;

import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.TextDisplay;
import dev.dotpanel.input.Key;

/** An application that merely depends on the SDK. It prints each key, and ends on BACK. */
public final class KeyEcho {
    private KeyEcho() {}

    public static void main(String[] args) {
        try (var lcd = TextDisplay.open(Modules.hd44780(8, 1))) {
            lcd.show("HL");
            System.out.println("ready");
            while (lcd.nextFrame(50)) {
                for (Key key : lcd.keys().pressed()) {
                    System.out.println("key " + key);
                    if (key == Key.BACK) {
                        return;
                    }
                }
            }
        }
    }
}
