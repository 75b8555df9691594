package dev.dotpanel.preview;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.TextDisplay;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keys;
import dev.dotpanel.input.Keystroke;
import dev.dotpanel.preview.TerminalScreen.Colors;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class TerminalTest {
    private static final CharacterModule SMALL = Modules.hd44780(8, 1);

    private final CharacterEmulator emulator = Emulator.of(SMALL);

    TerminalTest() {
        try (var lcd = TextDisplay.open(emulator)) {
            lcd.show("HL");
        }
    }

    private List<String> lines(Colors colors, int columns, int rows) {
        return new TerminalScreen(SMALL, SMALL.look(), colors).lines(emulator.glass(), emulator.text(), columns, rows);
    }

    @Test
    void drawsDotsAsHalfBlocks() {
        assertThat(TerminalPicture.of(SMALL, emulator.glass())).isEqualTo("""
                ╭─────────────────────────────────────────────────╮
                │ █   █ █                                         │
                │ █▄▄▄█ █                                         │
                │ █   █ █                                         │
                │ ▀   ▀ ▀▀▀▀▀                                     │
                ╰─────────────────────────────────────────────────╯
                """);
    }

    @Test
    void shrinksToBrailleAndThenToText() {
        assertThat(lines(Colors.NONE, 51, 6).get(1)).startsWith("│ █");
        assertThat(lines(Colors.NONE, 50, 6))
                .containsExactly(
                        "╭──────────────────────────╮",
                        "│ ⣇⣀⡇⡇                     │",
                        "│ ⠇ ⠇⠧⠤⠄                   │",
                        "╰──────────────────────────╯");
        assertThat(lines(Colors.NONE, 20, 6)).containsExactly("╭──────────╮", "│ HL       │", "╰──────────╯");
        assertThat(lines(Colors.NONE, 5, 0)).containsExactly("╭───╮", "│ H │", "╰───╯");
    }

    @Test
    void usesTheColoursThatTheTerminalHas() {
        assertThat(Colors.of(Map.of("COLORTERM", "truecolor")::get)).isEqualTo(Colors.TRUE);
        assertThat(Colors.of(Map.of("COLORTERM", "truecolor", "NO_COLOR", "1")::get))
                .isEqualTo(Colors.NONE);
        assertThat(lines(Colors.TRUE, 20, 6).get(1))
                .isEqualTo("\033[38;2;27;42;22;48;2;180;210;60m  HL        \033[0m");
        assertThat(lines(Colors.INDEXED, 20, 6).get(1)).startsWith("\033[38;5;16;48;5;149m");
    }

    @Test
    void decodesKeysEvenInPieces() {
        var keys = new Keys();
        var quit = new AtomicBoolean();
        var decoder = new TerminalKeys(List.of(keys), () -> quit.set(true));
        List.of("\033[A\033OB\033[1;5C", "\033", "", "[", "D\n \177", "\033[3~x", "\033\033", "", "")
                .forEach(decoder::accept);
        assertThat(keys.pressed())
                .containsExactly(Key.UP, Key.DOWN, Key.RIGHT, Key.LEFT, Key.OK, Key.OK, Key.BACK, Key.BACK, Key.BACK);
        assertThat(quit).isFalse();
        decoder.accept("q");
        assertThat(quit).isTrue();
    }

    @Test
    void turnsHoldsAndPressesLongOnTheDisplayThatTabChose() {
        var first = new Keys();
        var second = new Keys();
        var decoder = new TerminalKeys(List.of(first, second), () -> {});

        decoder.accept("+-lh\033[A");
        assertThat(first.isDown(Key.UP)).isTrue();
        decoder.accept("\th  \n");

        assertThat(first.strokes())
                .map(stroke -> stroke.key() + " " + stroke.type())
                .containsExactly(
                        "DOWN TURN", "UP TURN", "OK PRESS", "OK LONG_PRESS", "OK RELEASE", "UP PRESS", "UP RELEASE");
        assertThat(second.strokes())
                .map(Keystroke::type)
                .map(String::valueOf)
                .containsExactly("PRESS", "RELEASE", "PRESS", "RELEASE");
    }
}
