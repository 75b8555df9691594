package dev.dotpanel.client;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dotpanel.asset.FontFile;
import dev.dotpanel.browser.Visitor;
import dev.dotpanel.codegen.JavaSource;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BitmapBrowserTest {
    @RegisterExtension
    final Visitor visitor = new Visitor();

    private static byte[] gzip(String text) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(UTF_8));
        }
        return packed.toByteArray();
    }

    private static String glyph(int code, String rows) {
        return "STARTCHAR c\nENCODING " + code + "\nDWIDTH 4 0\nBBX 3 2 0 0\nBITMAP\n" + rows + "\nENDCHAR\n";
    }

    @Test
    void aFontBecomesJavaWithOnlyTheGlyphsWanted() throws IOException {
        byte[] bdf = gzip("STARTFONT 2.1\nCHARSET_REGISTRY \"RAWIN\"\n" + glyph('L', "80\nE0") + glyph(198, "A0\n40")
                + glyph('!', "40\n40"));
        var playground = PlaygroundPage.withHex(visitor, "L1672", "");

        playground.drop("tiny.bdf.gz", "application/gzip", bdf);
        assertThat(playground.at("#bitmap-note")).hasText("Kept 3 glyphs, 2 dots high.");
        playground.at("#font-text").fill("ЖL€");

        assertThat(playground.at("#bitmap-note"))
                .hasText("Kept 2 glyphs, 2 dots high. The font has no glyph of U+20AC.");
        var onTheJvm = FontFile.read(new ByteArrayInputStream(bdf)).keep("ЖL€").toFont();
        assertThat(playground.at("#bitmap-java")).hasText(JavaSource.constant("tiny", onTheJvm));
        playground.button("Open as a sketch").click();
        assertThat(playground.editor()).containsText("class TinyFont");

        playground.drop("han.hex", "", ("4E00:" + "0000".repeat(7) + "FFFE" + "0000".repeat(8)).getBytes(UTF_8));
        assertThat(playground.at("#bitmap-note")).hasText("Kept 1 glyph, 16 dots high.");
        playground.drop("Sans.ttf", "font/ttf", new byte[] {0, 1, 0, 0, 0});
        assertThat(playground.at(".toast")).containsText("dotpanel convert");
        assertThat(playground.at("#bitmap-java")).containsText("Font HAN =");
    }

    @Test
    void picturesOfEachKindBecomeJavaAndWhatIsUnclearIsAsked() {
        var playground = PlaygroundPage.withHex(visitor, "L1672", "");
        var java = playground.at("#bitmap-java");

        playground.drop("flag.h", "", "// 8x2\nconst char flag[] = {0xE0, 0x80};".getBytes(UTF_8));
        assertThat(playground.at("#bitmap-note")).containsText("Choose a layout");
        playground.at("#image-layout").selectOption("XBM");
        assertThat(java).containsText("FLAG = Bitmap.of(\"\"\" .....### .......#");

        playground.drop("grey.pgm", "", "P2 3 1 9 0 9 0".getBytes(UTF_8));
        assertThat(java).containsText("GREY = Bitmap.of(\"\"\" #.# \"");

        String svg =
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 2 1'><path d='M0 0h1v1h-1z' fill='#fff'/></svg>";
        playground.drop("white.svg", "image/svg+xml", svg.getBytes(UTF_8));
        assertThat(playground.at("#bitmap-note")).containsText("light on a transparent background");
        playground.page().getByLabel("Light is on").check();
        assertThat(java).containsText("#".repeat(64) + ".".repeat(64));

        String frame = "21f9040814000000" + "2c0%d00000001000100000202440100";
        byte[] gif = HexFormat.of()
                .parseHex("47494638396102000100800000000000ffffff" + frame.formatted(0) + frame.formatted(1) + "3b");
        playground.drop("blink.gif", "image/gif", gif);
        assertThat(java).containsText("List<Integer> BLINK_MILLIS = List.of( 200, 200);");
        playground.button("Open as a sketch").click();
        assertThat(playground.editor()).containsText("class BlinkAnimation");
    }
}
