package dev.dotpanel.font;

import static dev.dotpanel.font.FontTest.set;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.catalog.Rom;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class FontsTest {
    @Test
    void seikosGlyphsAreTheDatasheetsBytes() {
        assertThat(columns("0")).containsExactly(0x3E, 0x7F, 0x71, 0x59, 0x4D, 0x7F, 0x3E, 0x00);
        assertThat(columns("9")).containsExactly(0x06, 0x4F, 0x49, 0x69, 0x3F, 0x1E, 0x00, 0x00);
        assertThat(columns("A")).containsExactly(0x7C, 0x7E, 0x13, 0x13, 0x7E, 0x7C, 0x00, 0x00);
        assertThat(columns("Z")).containsExactly(0x47, 0x63, 0x71, 0x59, 0x4D, 0x67, 0x73, 0x00);
        int sum = 0;
        for (int column : columns("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ")) {
            sum = 31 * sum + column;
        }
        assertThat(sum).as("a hash of the datasheet's 288 bytes").isEqualTo(1287079455);
    }

    private static int[] columns(String text) {
        Canvas canvas = Canvas.create(8 * text.length(), 8);
        canvas.text(text, 0, 0, Fonts.SEIKO_8X8);
        var bytes = new int[canvas.width()];
        canvas.copyBits(bytes);
        return bytes;
    }

    @Test
    void aReadingInSeikosFace() {
        assertThat(set("1.5°C", Fonts.SEIKO_8X8)).isEqualTo("""
                ..##............######...###......####..
                .###............##......##.##....##..##.
                ..##............#####...##.##...##......
                ..##................##...###....##......
                ..##................##..........##......
                ..##......##....##..##...........##..##.
                ######....##.....####.............####..
                ........................................
                """);
    }

    @Test
    void theTextFacesHaveAllOfAsciiAndTheDegreeSignEachDifferent() {
        for (Font font : List.of(Fonts.STANDARD, Fonts.SEIKO_8X8, Fonts.TINY, Fonts.ROM_A02)) {
            var pictures = new HashSet<String>();
            for (int c = ' '; c <= 0x7F; c++) {
                int codePoint = c == 0x7F ? '°' : c;
                assertThat(font.has(codePoint)).isTrue();
                assertThat(font.width(Character.toString(codePoint))).isEqualTo(font.width("0"));
                assertThat(pictures.add(set(Character.toString(codePoint), font)))
                        .as("%c", codePoint)
                        .isTrue();
            }
        }
    }

    @Test
    void theRomFacesHaveEveryReadingOfTheRomAndNoOther() {
        for (Rom rom : List.of(Rom.A00, Rom.A02)) {
            Font font = rom == Rom.A00 ? Fonts.ROM_A00 : Fonts.ROM_A02;
            for (int codePoint = 0; codePoint < 0x20000; codePoint++) {
                int code = rom.code(codePoint);
                if (code >= 0 || font.has(codePoint)) {
                    var rows = new StringBuilder();
                    for (int y = 0; y < 8; y++) {
                        rows.append(Integer.toBinaryString(0x20 | rom.row(code, y))
                                        .substring(1))
                                .append("0\n");
                    }
                    assertThat(set(Character.toString(codePoint), font))
                            .as("U+%04X in %s", codePoint, rom)
                            .isEqualTo(rows.toString().replace('1', '#').replace('0', '.'));
                }
            }
        }
    }

    @Test
    void numeralsKeepStillAsTheyCount() {
        for (char c : " 0123456789+-".toCharArray()) {
            assertThat(Fonts.NUMERALS.width(String.valueOf(c))).isEqualTo(15);
        }
        assertThat(".,:/%°CF".chars()).allMatch(Fonts.NUMERALS::has);
    }
}
