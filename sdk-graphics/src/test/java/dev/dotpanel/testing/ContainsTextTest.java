package dev.dotpanel.testing;

import static dev.dotpanel.testing.PanelAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Ink;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.Display;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.font.Font;
import dev.dotpanel.font.Fonts;
import dev.dotpanel.ui.BigDigits;
import dev.dotpanel.ui.Menu;
import dev.dotpanel.ui.TextBox;
import dev.dotpanel.ui.Widget;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContainsTextTest {
    private static PanelAssert drawn(String module, Widget widget) {
        Emulator emulator = Emulator.of(Modules.named(module));
        Display.open(emulator).draw(widget);
        return assertThat(emulator);
    }

    private static void lacks(PanelAssert panel, String text) {
        assertThatThrownBy(() -> panel.containsText(text))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"G1216", "L2034"})
    void findsAMenusRowsSelectedOrNotButDoesNotJoinThem(String module) {
        var menu = new Menu("Printer");
        menu.action("Start", () -> {});
        menu.action("Stop print", () -> {});

        PanelAssert panel = drawn(module, menu).containsText("Start").containsText("Stop print");

        lacks(panel, "Stop paint");
        lacks(panel, "Start Stop");
    }

    @ParameterizedTest
    @ValueSource(strings = {"G1216", "G1213", "L2034", "L1672"})
    void findsBigDigits(String module) {
        PanelAssert panel =
                drawn(module, BigDigits.of("22.5")).containsText("22.5").containsText("22");

        lacks(panel, "23.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"G1216", "L2034"})
    void findsASentenceThatWasWrapped(String module) {
        String sentence = "The filament has run out, so load a new spool and press OK";

        PanelAssert panel = drawn(module, TextBox.of(sentence)).containsText(sentence);

        lacks(panel, "The filament has run out, and press OK");
    }

    @Test
    void findsEachBuiltInFontScaledAndInverted() {
        for (Font font : List.of(
                Fonts.TINY, Fonts.SEIKO_8X8.proportional(), Fonts.ROM_A02.scaled(3), Fonts.NUMERALS.scaled(2))) {
            Canvas canvas = Canvas.create(128, 64);
            canvas.text("407", 3, 2, font);
            assertThat(canvas).containsText("407");
            canvas.with(Ink.INVERT).fillRect(0, 0, 128, 64);
            lacks(assertThat(canvas).containsText("407"), "470");
        }
    }

    @Test
    void doesNotTakeAFontsSignForMissingLettersAsAnyLetters() {
        Canvas canvas = Canvas.create(128, 64);
        canvas.text("qqq", 0, 0, Fonts.NUMERALS);

        lacks(assertThat(canvas), "xyz");
    }
}
