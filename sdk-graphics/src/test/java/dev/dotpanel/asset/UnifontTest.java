package dev.dotpanel.asset;

import static dev.dotpanel.asset.Samples.drawn;
import static dev.dotpanel.asset.Samples.font;
import static dev.dotpanel.testing.PanelAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.font.Font;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnifontTest {
    static final String DEBIANS = "/usr/share/unifont/unifont.hex";
    static final String HEX = "# narrow, wide, and beyond 16 bits\n" + "0021:C0" + "00".repeat(14) + "01\n"
            + "4E00:8001" + "0000".repeat(14) + "0180\n" + "020000:" + "FFFF".repeat(16) + "\n";

    @Test
    void readsHexHoweverItWasSaved() throws IOException {
        for (byte[] spelling : Samples.spellings(HEX)) {
            Font font = font(spelling).toFont();
            assertThat(drawn("!一", font))
                    .shows("##......#..............#\n" + (".".repeat(24) + "\n").repeat(14)
                            + ".......#.......##.......");
            assertThat(font.ascent()).isEqualTo(14);
            assertThat(font.has(0x20000)).isTrue();
        }
        assertThat(drawn("!", font("0021:8000000000000001").toFont()))
                .shows("#.......\n" + "........\n".repeat(6) + ".......#");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0180    | 01      | line 3: expected 32 or 64 hex digits after the colon
            0180    | 018G    | line 3: expected 32 or 64 hex digits
            4E00:   | 4E00    | line 3: expected a code point in hex and a colon
            020000: | 110000: | line 4: expected a code point up to 10FFFF
            """)
    void namesWhatIsWrong(String right, String wrong, String message) {
        assertThatIOException()
                .isThrownBy(() -> font(HEX.replace(right, wrong)))
                .withMessageContaining(message);
    }

    @Test
    void debiansUnifontFillsAnSg12864WithChineseJapaneseAndKorean() throws IOException {
        Path file = Samples.outside(DEBIANS, "unifont");
        String text = "天地玄黄宇宙洪荒\nこんにちはカタカ\n안녕하세요반가워\n温度湿度氣壓風速";
        FontFile unifont = FontFile.read(file);
        Font font = unifont.toFont();
        var emulator = Emulator.of(Modules.SG12864I3C1GY6N);
        try (var display = GraphicDisplay.open(emulator)) {
            display.draw(canvas -> canvas.text(text, 0, 0, font));
        }

        String hex = Files.readString(file);
        var dots = new StringBuilder();
        for (int y = 0; y < 64; y++, dots.append('\n')) {
            for (int cell = 0; cell < 8; cell++) {
                int row = hex.indexOf("\n%04X:".formatted((int) text.charAt(y / 16 * 9 + cell))) + 6 + y % 16 * 4;
                for (int bit = 15; bit >= 0; bit--) {
                    dots.append((HexFormat.fromHexDigits(hex, row, row + 4) >> bit & 1) != 0 ? '#' : '.');
                }
            }
        }
        assertThat(emulator).shows(dots.toString()).hasNoFindings();
        // A subset keeps the joined forms, the mirrored bracket and the marks that the whole font would draw.
        String shaped = "(سلام) Việt ที่";
        assertThat(drawn(shaped, unifont.keep(shaped).toFont()))
                .shows(drawn(shaped, font).toString());
    }
}
