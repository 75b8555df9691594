package dev.dotpanel.asset;

import static dev.dotpanel.asset.Samples.drawn;
import static dev.dotpanel.asset.Samples.font;
import static dev.dotpanel.testing.PanelAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.font.Font;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FontFileTest {
    static final String BDF = """
            STARTFONT 2.1
            COMMENT Proportional, with a glyph that reaches back and down.
            FONT tiny
            SIZE 5 75 75
            FONTBOUNDINGBOX 3 5 -1 -1
            STARTPROPERTIES 4
            CHARSET_REGISTRY "ISO10646"
            CHARSET_ENCODING "1"
            FONT_ASCENT 4
            FONT_DESCENT 1
            ENDPROPERTIES
            CHARS 3
            STARTCHAR T
            ENCODING 84
            DWIDTH 5 0
            BBX 3 3 0 0
            BITMAP
            E0
            40
            4000
            ENDCHAR
            STARTCHAR j
            ENCODING 106
            DWIDTH 2 0
            BBX 2 2 -1 -1
            BITMAP
            40
            C0
            ENDCHAR
            STARTCHAR unnumbered
            ENCODING -1 7
            DWIDTH 2 0
            BBX 0 0 0 0
            BITMAP
            ENDCHAR
            ENDFONT
            """;

    private static String dots(int bits, int width, int of) {
        String row = "0".repeat(32) + Integer.toBinaryString(bits);
        return row.substring(row.length() - of, row.length() - of + width)
                        .replace('0', '.')
                        .replace('1', '#') + "\n";
    }

    @Test
    void setsABdfByItsOffsetsHoweverItWasSaved() throws IOException {
        for (byte[] spelling : Samples.spellings(BDF)) {
            assertThat(drawn("TjT", font(spelling).toFont())).shows("""
                    ............
                    ###....###..
                    .#......#...
                    .#...#..#...
                    ....##......
                    """);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ISO8859,2,179,ł",
        "ISO8859,15,164,€",
        "ISO8859,10,255,ĸ",
        "ISO8859,14,240,ŵ",
        "KOI8,R,246,Ж",
        "Microsoft,CP1251,198,Ж",
        "RAWIN,R,198,Ж",
        "JISX0212.1990,0,12321,丂",
        "SunOLglyph,1,200,È",
        "IBM,CP437,130,é",
        "JISX0201.1976,0,177,ｱ",
        "JISX0201.1976,0,92,¥",
        "JISX0208.1983,0,9250,あ",
        "GB2312.1980,0,22096,中",
        "GB2312.1980,1,54992,中",
        "KSC5601.1987,0,12321,가",
        "Big5,0,42148,中",
        "TIS620.2529,1,161,ก",
        "ISO646.1991,IRV,65,A",
        "Misc,FontSpecific,200,È"
    })
    void mapsLegacyEncodings(String registry, String encoding, int code, String letter) throws IOException {
        String legacy = BDF.replace("ENCODING 84", "ENCODING " + code);
        String byProperties = legacy.replace("ISO10646", registry).replace("\"1\"", '"' + encoding + '"');
        String byName = legacy.replaceAll("CHARSET_.*\n", "")
                .replace("tiny", "-Misc-Tiny-Medium-R-Normal--5-50-75-75-P-30-" + registry + "-" + encoding);
        assertThat(font(byProperties).toFont().has(letter.charAt(0))).isTrue();
        assertThat(font(byName).toFont().has(letter.charAt(0))).isTrue();
    }

    @Test
    void doesNotGuessAtAnUnknownEncoding() throws IOException {
        FontFile odd = font(BDF.replace("ISO10646", "Martian").replace("ENCODING 84", "ENCODING 179"));
        assertThatIllegalStateException()
                .isThrownBy(odd::toFont)
                .withMessageContainingAll("Martian-1", "--encoding", "windows-1251");
        assertThat(odd.encoding(Charset.forName("ISO-8859-2")).toFont().has('ł'))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C0             | XY              | line 28: expected row 2 of 2 in 2 hex digits, found "XY"
            BBX 3 3 0 0    | BBX 3 4 0 0     | line 21: expected row 4 of 4
            BBX 3 3 0 0    | BBX 3 2 0 0     | line 20: expected ENDCHAR
            BBX 3 3 0 0    | BBX 99999 3 0 0 | line 16: BBX needs a number up to 1024, not "99999"
            DWIDTH 5 0     | DWIDTH          | line 15: DWIDTH needs a number
            ENCODING 84    | ' '             | line 17: the glyph has no ENCODING
            SIZE 5 75 75   | SIZE 5 75 75 4  | line 4: the font has greys
            STARTFONT 2.1  | hello           | not a BDF
            """)
    void namesWhatIsWrongWithABdf(String right, String wrong, String message) {
        assertThatIOException()
                .isThrownBy(() -> font(BDF.replace(right, wrong)))
                .withMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ENDFONT               | ' '
            ENDCHAR/              | /
            CHARS 3               | CHARS 99
            CHARS 3/              | /
            BBX 0 0 0 0/BITMAP/   | BBX 0 2 0 0/BITMAP/0/0/
            BBX 0 0 0 0/BITMAP/   | BBX 4 0 0 0/BITMAP/00/
            BBX 0 0 0 0/BITMAP/   | BBX -1 -1 0 0/
            40/C0/                | 40/COMMENT between rows/C0/00/
            DWIDTH 5 0            | DWIDTH 4.6 0
            FONT_ASCENT 4         | FONT_ASCENT "4"
            FONT_ASCENT 4         | FONT_ASCENT
            ENDPROPERTIES         | DEFAULT_CHAR none
            """)
    void readsABdfThatBreaksTheRulesButLosesNoDot(String usual, String odd) throws IOException {
        String file = BDF.replace(usual.replace('/', '\n'), odd.replace('/', '\n'));
        assertThat(file).isNotEqualTo(BDF);
        assertThat(font(file).toFont().encode()).isEqualTo(font(BDF).toFont().encode());
    }

    @Test
    void takesTheHeightFromTheGlyphsIfTheFileGivesNone() throws IOException {
        Font font = font(BDF.replaceAll("(FONT_(A|DE)SCENT) .", "$1 0")).toFont();
        assertThat(drawn("Tj", font)).shows("""
                ###....
                .#.....
                .#...#.
                ....##.
                """);
        assertThat(font.height()).isEqualTo(4);
    }

    @Test
    void refusesABdfThatIsCutOff() {
        String twoGlyphs = BDF.substring(0, BDF.indexOf("STARTCHAR unnumbered"));
        assertThatIOException().isThrownBy(() -> font(twoGlyphs)).withMessageContaining("after 2 of its 3 glyphs");
        assertThatIOException()
                .isThrownBy(() -> font(BDF.substring(0, BDF.indexOf("C0")).replace("CHARS 3", "")))
                .withMessageContaining("cut off at line 27, inside a glyph");
    }

    @Test
    void keepsSubsets() throws IOException {
        FontFile file = font(BDF);
        assertThat(file.keep("j").toFont().has('T')).isFalse();
        assertThat(file.keep('A', 'Z').toFont().has('j')).isFalse();
        assertThat(file.keep('A', 'Z').keep("j").toFont().encode())
                .isEqualTo(file.toFont().encode());
        // The font has only stand-ins for these.
        assertThat(drawn("Ťĵ", file.keep("Ťĵ").toFont()))
                .shows(drawn("Ťĵ", file.toFont()).toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"4x6.bdf", "6x10.bdf"})
    void theCorpusFontsMatchTheirOwnDots(String name) throws IOException {
        Path file = Samples.outside(System.getProperty("dotpanel.corpus") + "/fonts/" + name, "-Ddotpanel.corpus");
        Font font = FontFile.read(file).toFont();
        Matcher glyph = Pattern.compile("(?s)\nENCODING (\\d+)\n.*?BBX (\\d+) .*?BITMAP\n(.*?)ENDCHAR")
                .matcher(Files.readString(file));
        int compared = 0;
        while (glyph.find()) {
            int codePoint = Integer.parseInt(glyph.group(1));
            assertThat(font.has(codePoint)).isTrue();
            int type = Character.getType(codePoint);
            if (!List.of(Character.CONTROL, Character.FORMAT, Character.NON_SPACING_MARK, Character.ENCLOSING_MARK)
                    .contains((byte) type)) {
                var picture = new StringBuilder();
                int width = Integer.parseInt(glyph.group(2));
                glyph.group(3).lines().forEach(row -> picture.append(dots(Integer.parseInt(row, 16), width, 8)));
                assertThat(drawn(Character.toString(codePoint), font).toString())
                        .as("U+%04X", codePoint)
                        .isEqualTo(picture.toString());
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(800);
    }

    @Test
    void theSg12864ShowsEightByFourChineseCharacters() throws IOException {
        String poem = "天地玄黄宇宙洪荒\n日月盈昃辰宿列张\n寒来暑往秋收冬藏\n闰余成岁律吕调阳";
        var bdf = new StringBuilder("STARTFONT 2.1\nFONTBOUNDINGBOX 16 16 0 -2\nCHARSET_REGISTRY \"GB2312.1980\"\n");
        var random = new Random(16);
        String[] rows = new String[64];
        Arrays.fill(rows, "");
        for (int i = 0; i < 32; i++) {
            String letter = poem.replace("\n", "").substring(i, i + 1);
            int code = HexFormat.fromHexDigits(HexFormat.of().formatHex(letter.getBytes("GB2312"))) & 0x7F7F;
            bdf.append("STARTCHAR c\nENCODING " + code + "\nDWIDTH 16 0\nBBX 16 16 0 -2\nBITMAP\n");
            for (int y = 0; y < 16; y++) {
                int bits = random.nextInt(1 << 16);
                bdf.append("%04X\n".formatted(bits));
                rows[i / 8 * 16 + y] += dots(bits, 16, 16).strip();
            }
            bdf.append("ENDCHAR\n");
        }
        Font font = font(bdf + "ENDFONT\n").toFont();
        var emulator = Emulator.of(Modules.SG12864I3C1GY6N);
        try (var display = GraphicDisplay.open(emulator)) {
            display.draw(canvas -> canvas.text(poem, 0, 0, font));
        }
        assertThat(emulator).shows(String.join("\n", rows)).hasNoFindings();
    }

    @Test
    void readsBothVersionsOfPsf() throws IOException {
        String header =
                "72b54a86" + "00000000" + "20000000" + "01000000" + "02000000" + "06000000" + "03000000" + "09000000";
        // H, also as Cyrillic; then é, also as a sequence.
        byte[] second =
                HexFormat.of().parseHex(header + "8080ff800000" + "000000001800" + "48d09dff" + "c3a9fe65cc81ff");
        Font font = font(Samples.gzip(second)).toFont();
        assertThat(drawn("Нé", font)).shows("""
                #.......#.........
                #########.........
                ............##....
                """);
        assertThat(font.ascent()).isEqualTo(2);
        assertThat(font.has('e')).isFalse();
        for (int length = 4; length < second.length; length++) {
            byte[] cut = Arrays.copyOf(second, length);
            assertThatIOException().isThrownBy(() -> font(cut)).withMessageContaining("cut off");
        }
        byte[] first = Arrays.copyOf(new byte[] {0x36, 0x04, 0, 1}, 4 + 256);
        first[4 + 130] = (byte) 0xC1;
        assertThat(drawn("é", font(first).toFont())).shows("##.....#");
    }

    @Test
    void everyConsoleFontLoads() throws IOException {
        List<Path> files;
        try (var listing = Files.list(Samples.outside("/usr/share/consolefonts", "console-setup-linux"))) {
            files = listing.filter(file -> file.toString().contains(".psf")).toList();
        }
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            Font font = FontFile.read(file).toFont();
            Matcher size = Pattern.compile("-\\D+(\\d+)(?:x(\\d+))?\\.psf").matcher("" + file.getFileName());
            // Only console-setup's names give the height first.
            if (size.find() && !file.toString().contains("Unifont")) {
                assertThat(font.height()).as("%s", file).isEqualTo(Integer.parseInt(size.group(1)));
                assertThat(font.width("A"))
                        .as("%s", file)
                        .isEqualTo(size.group(2) == null ? 8 : Integer.parseInt(size.group(2)));
            }
            assertThat(font.has('A')).as("%s", file).isTrue();
            assertThat(drawn("A", font).toString()).as("%s", file).contains("#");
        }
    }

    @Test
    void drawsTrueTypeAtAnySize() throws IOException {
        Path path = Samples.outside("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf", "fonts-dejavu-core");
        FontFile file = FontFile.read(path).keep("HiW😀");
        for (int size : new int[] {10, 16, 48}) {
            Font font = file.size(size).toFont();
            List<String> rows = drawn("H", font).toString().lines().toList();
            // Its capitals are 0.73 em high, and stand on the baseline.
            assertThat(rows.stream().filter(row -> row.contains("#")).count())
                    .isBetween(Math.round(0.73 * size) - 1, Math.round(0.73 * size) + 1);
            assertThat(rows.get(font.ascent() - 1)).matches("\\.*#+\\.+#+\\.*");
            assertThat(rows.get(font.ascent())).doesNotContain("#");
            assertThat(font.width("i")).isLessThan(font.width("W"));
            assertThat(font.has(0x1F600)).isTrue();
            assertThat(font.has('x')).isFalse();
        }
        byte[] cut = Arrays.copyOf(Files.readAllBytes(path), 100_000);
        assertThatIOException().isThrownBy(() -> font(cut)).withMessageContaining("damaged or cut off");
    }

    @Test
    void aBitmapFontTakesItsOwnSizeAndNamesItForAnyOther() throws IOException {
        FontFile file = font(BDF.replace("ENDPROPERTIES", "PIXEL_SIZE 4"));
        assertThat(file.size(4).size(5).toFont().height()).isEqualTo(5);
        assertThatIllegalStateException()
                .isThrownBy(() -> file.size(12))
                .withMessage("This bitmap font has no size 12. Its only size is 4, with lines 5 dots high");
    }

    @Test
    void anOpenTypeFontOfBitmapsListsItsSizes(@TempDir Path folder) throws IOException, InterruptedException {
        String x11 = Samples.outside("/usr/share/fonts/X11/misc/6x13.pcf.gz", "xfonts-base")
                        .getParent() + "/";
        Path otb = folder.resolve("two.otb");
        var tool = new ProcessBuilder("fonttosfnt", "-o", otb.toString(), x11 + "5x8.pcf.gz", x11 + "6x13.pcf.gz");
        assertThat(tool.start().waitFor()).isZero();
        FontFile file = FontFile.read(otb).keep("H");
        assertThatIllegalStateException().isThrownBy(() -> file.size(16)).withMessageEndingWith("It has 8, 13");
        assertThat(drawn("H", file.toFont()).toString()).contains("#...#.\n#####.\n#...#.");
        assertThat(drawn("H", file.size(8).toFont()).toString()).contains("#..#.\n####.\n#..#.");
    }
}
