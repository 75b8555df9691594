package dev.dotpanel.doctor;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.driver.CharacterDriver;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Fonts;
import dev.dotpanel.preview.TerminalPicture;
import java.util.stream.Collectors;

/** A picture in which each common mistake shows differently. */
final class TestCard {
    /** A yen sign in ROM A00, a backslash in A02. */
    static final int ROM_PROBE = 0x5C;

    private static final int STRIP = 64;

    private TestCard() {}

    /** Shows the card and closes the wiring. Returns false if the wiring reads, and the card did not read back. */
    static boolean show(LcdModule module, Wiring wiring) {
        if (module instanceof CharacterModule text) {
            try (var driver = CharacterDriver.open(text, wiring)) {
                driver.batch(() -> eachCell(driver, false));
                return !wiring.reads() || eachCell(driver, true);
            }
        }
        try (var display = GraphicDisplay.open((GraphicModule) module, wiring)) {
            display.setAutoScroll(false);
            display.draw(TestCard::draw);
            return !wiring.reads() || display.verify();
        }
    }

    /** A healthy panel with the card on it. */
    static Emulator expected(LcdModule module) {
        Emulator emulator = Emulator.of(module);
        show(module, emulator.wiring());
        return emulator;
    }

    static String picture(Emulator emulator) {
        return emulator instanceof CharacterEmulator text
                ? text.text().stream().map(row -> "  |" + row + "|\n").collect(Collectors.joining())
                : TerminalPicture.of(emulator.module(), emulator.glass());
    }

    /** Raw codes, since a text display would hide the very difference between ROMs that the card is to show. */
    private static boolean eachCell(CharacterDriver driver, boolean reading) {
        CharacterModule module = driver.module();
        for (int row = 0; row < module.rows(); row++) {
            for (int column = 0; column < module.columns(); column++) {
                driver.select(module.controller(column, row));
                driver.setDdAddress(module.address(column, row));
                if (!reading) {
                    driver.write(code(module, column, row));
                } else if (driver.read() != code(module, column, row)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static int code(CharacterModule module, int column, int row) {
        String probe = " ROM" + (char) ROM_PROBE + " ";
        if (column == 0 || column == module.columns() - 1) {
            return '1' + row;
        }
        return row == 0 && column <= probe.length() ? probe.charAt(column - 1) : 'a' + (column - 1) % 26;
    }

    private static void draw(Canvas canvas) {
        int strips = canvas.width() / STRIP;
        canvas.rect(0, 0, canvas.width(), canvas.height());
        canvas.line(3, canvas.height() - 4, canvas.width() - 4, canvas.height() / 2 + 8);
        for (int strip = 0; strip < strips; strip++) {
            int middle = strip * STRIP + STRIP / 2;
            String place = strips == 1 ? "TOP" : strip == 0 ? "LEFT" : strip == strips - 1 ? "RIGHT" : "MID";
            canvas.text(place, middle, 3, Fonts.STANDARD, Align.CENTER);
            canvas.text(
                    "" + (strip + 1), middle, 13, Fonts.STANDARD.scaled(canvas.height() > 32 ? 3 : 1), Align.CENTER);
        }
    }
}
