package dev.dotpanel.asset;

import static dev.dotpanel.asset.Samples.drawn;
import static dev.dotpanel.asset.Samples.font;
import static dev.dotpanel.testing.PanelAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.dotpanel.font.Font;
import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;

class CFontTest {
    static final String GFX = """
            #pragma once
            const uint8_t TinyBitmaps[] PROGMEM = {0xE9, 0x00, 0x5C};
            const GFXglyph TinyGlyphs[] PROGMEM = {
              {0, 3, 3, 4, 0, -2},   // 0x30 '0' }
              {0, 0, 0, 2, 0, 1},
            #if (EXTENDED)
              {2, 2, 3, 3, 1, -1}};  /* 0x32 */
            #endif
            const GFXfont Tiny PROGMEM = {(uint8_t *)TinyBitmaps, (GFXglyph *)TinyGlyphs, 0x30, '2', 5};
            """;
    static final String GLCD = """
            //GLCD FontName : Tall2x10
            //GLCD FontSize : 2 x 10
            const unsigned short Tall2x10[] = {
                    0x01, 0x00, 0x00, 0x00, 0x00,  // Code for char\s
                    0x02, 0xFF, 0x01, 0x01, 0x00,  // Code for char 0
                    0x01, 0x00, 0x03, 0x00, 0x00   // Code for char BackSlash
                    };
            """;
    static final String GLCD_WITH_TABLE = """
            //GLCD FontSize : 9 x 2
            const unsigned short Wide[] = {
               0x00, 0x00, 0x30,0x00, 0x31,0x00, 0x02, 0x00,
               0x09,0x10,0x00,0x00, 0x02,0x14,0x00,0x00,
               0x03,0x01,0x80,0x00, // Code for char num 48
               0x01,0x02            // Code for char num 49
            };
            """;
    static final String THIELE = """
            /* created with FontCreator */
            #define TALL_HEIGHT 10
            static uint8_t Tall[] PROGMEM = {
                0x00, 0x0E, 0x02, TALL_HEIGHT, 0x30, 0x02,
                0x02, 0x01, // the widths
                0xFF, 0x01, 0x40, 0x00,
                0x00, 0xC0
            };
            """;
    private static final String TALL = "##...\n" + "#....\n".repeat(7) + "#..#.\n...#.";

    @Test
    void readsAdafruitGfxHoweverItWasSaved() throws IOException {
        for (byte[] spelling : Samples.spellings(GFX)) {
            Font font = font(spelling).toFont();
            assertThat(drawn("012", font)).shows("""
                    ###......
                    .#......#
                    .#......#
                    .......##
                    .........
                    """);
            assertThat(font.ascent()).isEqualTo(3);
            assertThat(font.height()).isEqualTo(5);
        }
    }

    @Test
    void readsGlcdFontCreatorHoweverItWasSaved() throws IOException {
        for (byte[] spelling : Samples.spellings(GLCD)) {
            Font font = font(spelling).toFont();
            assertThat(drawn("0\\", font)).shows(TALL);
            assertThat(font.width(" ")).isEqualTo(2);
            assertThat(font.ascent()).isEqualTo(9);
        }
        assertThat(drawn("01", font(GLCD_WITH_TABLE).toFont())).shows("##......#.#..\n.......#...#.");
    }

    @Test
    void readsGlcdFontsThatPeopleHaveEdited() throws IOException {
        assertThat(drawn("!\"", font(GLCD.replaceAll("// Code.*", "")).toFont()))
                .shows(TALL);
        assertThat(drawn("0\\", font(GLCD.replaceAll("(?m)^ +0x0\\d,", "")).toFont()))
                .shows(TALL.replace("\n", ".\n") + ".");
        Charset cyrillic = Charset.forName("windows-1251");
        FontFile russian = font(GLCD.replace("char 0", "char Г").getBytes(cyrillic));
        assertThat(drawn("Г\\", russian.encoding(cyrillic).toFont())).shows(TALL);
    }

    @Test
    void readsTheFontsOfArduinosGlcdLibrary() throws IOException {
        assertThat(drawn("01", font(THIELE).toFont())).shows(TALL);
        String fixed = "GLCDFONTDECL(Fixed) = {0, 0, 2, 3, 0x30, // first char\n 1, 0x07, 0x01};";
        assertThat(drawn("0", font(fixed).toFont())).shows("##.\n#..\n#..");
    }

    @Test
    void namesWhatIsWrong() {
        refuses(GFX.replace(", 0x5C", ""), "line 7: the glyph's dots lie beyond the array");
        refuses(GFX.substring(0, GFX.indexOf("const GFXfont")), "no GFXfont");
        refuses(GLCD.replace("2 x 10", "3 x 10"), "3x10 dots has 7 values, but the array has 15 for 3 glyphs");
        refuses(GLCD.replace("0x02,", "0x03,"), "line 5: the glyph is 3 dots wide");
        refuses(THIELE.replace("0x00, 0xC0", ""), "cut off after 1 of the font's 2 glyphs");
        refuses("const char font5x7[] = {1, 2, 3, 4, 5};", "only the C fonts of Adafruit GFX and of GLCD Font Creator");
        refuses("const uint8_t u8g2_font_a_tr[9] U8G2_FONT_SECTION(\"a\") = \"\\1\";", "tools/font/bdf");
        assertThatIOException().isThrownBy(() -> Samples.image(GLCD)).withMessageContaining("not a PNG");
    }

    private static void refuses(String source, String message) {
        assertThatIOException().isThrownBy(() -> font(source)).withMessageContaining(message);
    }
}
