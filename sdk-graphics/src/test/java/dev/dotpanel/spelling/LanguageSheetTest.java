package dev.dotpanel.spelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.dotpanel.asset.FontFile;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.catalog.Rom;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.display.TextDisplay;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Font;
import dev.dotpanel.font.Fonts;
import dev.dotpanel.unicode.Letters;
import dev.dotpanel.unicode.ReadingOrder;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Everyday sentences in 20 languages, compared with the sheets in {@code src/test/resources/languages}. Rewrite those
 * with {@code -Ddotpanel.accept=true}, and then read them.
 */
class LanguageSheetTest {
    private static final Path SHEETS = Path.of("src/test/resources/languages");
    private static final Path UNIFONT = Path.of("/usr/share/unifont/unifont.hex");
    private static final int ACROSS = 4;
    private static final int MARGIN = 4;
    private static final int PAPER = 0xFFFFFF;

    /** Each line is a language's name and then four rows, parted by bars. */
    private static List<List<String>> languages() throws IOException {
        return Files.readAllLines(SHEETS.resolve("sentences.txt")).stream()
                .map(line -> List.of(line.split("\\|")))
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void onA20x4(Rom rom) throws IOException {
        check("20x4-" + rom + ".png", rows -> {
            var emulator = Emulator.of(Modules.HD44780_20X4.withRom(rom));
            TextDisplay.open(emulator).show(rows.toArray(String[]::new));
            assertThat(emulator.findings()).isEmpty();
            return withGaps(emulator.glass().rows());
        });
    }

    @Test
    void onAG1216InTheStandardFont() throws IOException {
        check("G1216-standard.png", rows -> onG1216(rows, Fonts.STANDARD));
    }

    /** Unifont takes a whole page where the face lacks a letter, as an application would choose. */
    @Test
    void onAG1216InTwelveDotsOrUnifont() throws IOException {
        assumeTrue(Files.exists(UNIFONT), "Debian's package unifont is not installed");
        Font unifont = FontFile.read(UNIFONT).toFont();
        check("G1216-large.png", rows -> {
            boolean lacking =
                    String.join("", rows).codePoints().anyMatch(c -> !Fonts.SANS_12.has(c) && !Letters.isMark(c));
            return onG1216(rows, lacking ? Fonts.SANS_12.orElse(unifont) : Fonts.SANS_12);
        });
    }

    private static List<String> onG1216(List<String> rows, Font font) {
        var emulator = Emulator.of(Modules.G1216);
        boolean fromTheRight = ReadingOrder.isRightToLeft(rows.get(0));
        GraphicDisplay.open(emulator).draw(canvas -> {
            for (int i = 0; i < rows.size(); i++) {
                canvas.text(rows.get(i), fromTheRight ? 128 : 0, 16 * i, font, fromTheRight ? Align.RIGHT : Align.LEFT);
            }
        });
        return emulator.glass().rows();
    }

    /** The dots of a character module with the gaps between its cells, without which they are hard to read. */
    private static List<String> withGaps(List<String> dots) {
        var rows = new ArrayList<String>();
        for (int y = 0; y < dots.size(); y++) {
            rows.add(dots.get(y).replaceAll("(.{5})", "$1."));
            if (y % 8 == 7) {
                rows.add(".".repeat(rows.get(0).length()));
            }
        }
        return rows;
    }

    private static void check(String name, Function<List<String>, List<String>> panel) throws IOException {
        List<List<String>> languages = languages();
        List<List<String>> pictures =
                languages.stream().map(rows -> panel.apply(rows.subList(1, 5))).toList();
        int width = pictures.get(0).get(0).length();
        int height = pictures.get(0).size();
        if (Boolean.getBoolean("dotpanel.accept")) {
            ImageIO.write(
                    sheet(pictures, width, height), "png", SHEETS.resolve(name).toFile());
        }
        BufferedImage sheet = ImageIO.read(SHEETS.resolve(name).toFile());
        assertThat(pictures).hasSize(20);
        for (int i = 0; i < pictures.size(); i++) {
            var expected = new StringBuilder();
            for (int y = 0; y < height; y++) {
                for (int x = 0; x < width; x++) {
                    expected.append((sheet.getRGB(left(i, width) + x, top(i, height) + y) & PAPER) == 0 ? '#' : '.');
                }
                expected.append('\n');
            }
            assertThat(String.join("\n", pictures.get(i)) + "\n")
                    .as("%s in %s", languages.get(i).get(0), name)
                    .isEqualTo(expected.toString());
        }
    }

    private static BufferedImage sheet(List<List<String>> pictures, int width, int height) {
        int wide = ACROSS * (width + 2 * MARGIN);
        var sheet = new BufferedImage(wide, top(pictures.size(), height), BufferedImage.TYPE_BYTE_BINARY);
        for (int dot = 0; dot < wide * sheet.getHeight(); dot++) {
            sheet.setRGB(dot % wide, dot / wide, PAPER);
        }
        for (int i = 0; i < pictures.size(); i++) {
            for (int dot = 0; dot < width * height; dot++) {
                boolean on = pictures.get(i).get(dot / width).charAt(dot % width) == '#';
                sheet.setRGB(left(i, width) + dot % width, top(i, height) + dot / width, on ? 0 : PAPER);
            }
        }
        return sheet;
    }

    private static int left(int index, int width) {
        return index % ACROSS * (width + 2 * MARGIN) + MARGIN;
    }

    private static int top(int index, int height) {
        return index / ACROSS * (height + 2 * MARGIN) + MARGIN;
    }
}
