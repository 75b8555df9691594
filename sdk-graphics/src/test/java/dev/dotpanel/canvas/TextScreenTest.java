package dev.dotpanel.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dotpanel.catalog.Cursor;
import dev.dotpanel.font.Align;
import org.junit.jupiter.api.Test;

class TextScreenTest {
    private final TextScreen screen = TextScreen.create(8, 3);

    @Test
    void textIsClippedAndLinesKeepTheirColumn() {
        screen.text("hidden\nabcd\r\nxy\tz", -1, -1);
        screen.text("overflow", 5, 2);

        assertThat(screen).hasToString("""
                |bcd     |
                |y z     |
                |     ove|
                """);
    }

    @Test
    void alignment() {
        screen.text("ab", 8, 0, Align.RIGHT);
        screen.text("abcd\nabc", 4, 1, Align.CENTER);

        assertThat(screen).hasToString("""
                |      ab|
                |  abcd  |
                |  abc   |
                """);
    }

    @Test
    void aRegionHasItsOwnOriginAndKeepsDrawingInside() {
        screen.text("########\n########", 0, 0);
        TextScreen region = screen.region(2, 1, 4, 9).region(-1, 0, 9, 1);
        region.clear();
        region.text("abc\ndef", 0, 0);

        assertThat(screen).hasToString("""
                |########|
                |##bc  ##|
                |        |
                """);
    }

    @Test
    void extremePositionsDrawNothing() {
        for (int far : new int[] {Integer.MIN_VALUE, Integer.MAX_VALUE}) {
            screen.text("ab\ncd", far, 0, Align.CENTER);
            screen.text("ab\ncd", 0, far);
            screen.region(far, far, far, far).region(far, far, 5, 5).text("x", 0, 0);
            screen.cursor(Cursor.BLINK, far, 0);
        }

        assertThat(screen).hasToString("|        |\n".repeat(3));
        assertThat(screen.cursorAt(0, 0)).isEqualTo(Cursor.NONE);
    }

    @Test
    void marksJoinTheirLetterAndVoicedKanaTakeTwoCells() {
        String text = "e\u0301q\u0301🦉パ";
        screen.text(text, 0, 0);

        assertThat(screen.toString()).startsWith("|éq🦉ハﾟ   |");
        assertThat(TextScreen.measure(text + "\nab")).isEqualTo(5);
    }

    @Test
    void aGlyphIsItsPicture() {
        Glyph glyph = Glyph.of("""
                #...#
                .#.#.
                """);

        assertThat(glyph).isEqualTo(Glyph.ofRows(0x11, 0x0A));
        assertThatThrownBy(() -> Glyph.of("######")).hasMessageContaining("not 6 by 1");
        assertThatThrownBy(() -> Glyph.ofRows(0, 32)).hasMessageContaining("Row 1");
    }
}
