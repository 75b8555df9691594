package dev.dotpanel.cli;

import static dev.dotpanel.testing.PanelAssert.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.testing.SketchRun;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import javax.imageio.ImageIO;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertCommandTest {
    private static final String HEADER = "STARTFONT 2.1\nFONT_ASCENT 2\nFONT_DESCENT 0\n";

    @TempDir
    Path folder;

    private Path image;
    private Path font;

    private static String glyph(int code, String box, String rows) {
        return "STARTCHAR c\nENCODING " + code + "\nDWIDTH 3 0\nBBX " + box + "\nBITMAP\n" + rows + "\nENDCHAR\n";
    }

    @BeforeEach
    void writeFiles() throws IOException {
        image = Files.writeString(folder.resolve("my logo.pbm"), "P1 4 2 1100 0011");
        font = Files.writeString(
                folder.resolve("tiny.bdf"),
                HEADER + glyph('L', "2 2 0 0", "80\nC0") + glyph('j', "2 2 -1 -1", "40\nC0") + "ENDFONT\n");
    }

    /** Compiles generated source, as ASCII and with every warning, and starts it. */
    private SketchRun start(Path source, String className) throws Exception {
        var messages = new ByteArrayOutputStream();
        String[] options = {
            "-Xlint:all,-path",
            "-proc:none",
            "-encoding",
            "US-ASCII",
            "-cp",
            System.getProperty("java.class.path"),
            "" + source
        };
        ToolProvider.getSystemJavaCompiler().run(null, messages, messages, options);
        assertThat(messages.toString(UTF_8)).isEmpty();
        try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            var main = loader.loadClass(className).getMethod("main", String[].class);
            main.setAccessible(true);
            return SketchRun.start(args -> main.invoke(null, (Object) args));
        }
    }

    @Test
    void printsAnImageAsDots() {
        assertThat(Outcome.of("convert", image)).isEqualTo(new Outcome(0, "##..\n..##\n", ""));
        assertThat(Outcome.of("convert", image, "--fit", "2x2", "--dither", "ordered")
                        .out())
                .isEqualTo("#.\n");
        assertThat(Outcome.of("convert", image, "--crop", "2X2", "--invert").out())
                .isEqualTo(".#\n#.\n");
    }

    @Test
    void setsTextAndLosesNothingThatOverhangs() {
        assertThat(Outcome.of("convert", font, "--text", "LL")).isEqualTo(new Outcome(0, "#..#..\n##.##.\n", ""));
        assertThat(Outcome.of("convert", font, "--text", "j").out()).isEqualTo("....\n.#..\n##..\n");
        assertThat(Outcome.of("convert", font, "--range", "U+41-5a,30").out()).isEqualTo("#..\n##.\n");
        assertThat(Outcome.of("convert", font, "--text", "L€").err()).contains("no glyph of U+20AC");
    }

    @Test
    void takesTheLayoutOfACArrayOrAsksForIt() throws IOException {
        Path array = Files.writeString(folder.resolve("a.h"), "// 8x1\nconst char a[] = {0xC1};");
        Outcome.of("convert", array).isRefusal("a.h", "--array rows");
        assertThat(Outcome.of("convert", array, "--array", "rows")).isEqualTo(new Outcome(0, "##.....#\n", ""));
        assertThat(Outcome.of("convert", array, "--array", "xbm")).isEqualTo(new Outcome(0, "#.....##\n", ""));
        Outcome.of("convert", array, "--array", "pages").isRefusal("1 of the 8 values");
        Outcome.of("convert", font, "--array", "rows").isRefusal("--array does not apply", "a font");
    }

    @Test
    void saysWhyAPictureIsEmpty() throws IOException {
        Outcome pale = Outcome.of("convert", Files.writeString(folder.resolve("pale.pgm"), "P2 2 1 255 200 255"));
        assertThat(pale.out()).isEqualTo("..\n");
        assertThat(pale.err()).contains("no dot is on", "--threshold 228");
    }

    @Test
    void writesAPngWithAPixelToADot() throws IOException {
        Path png = folder.resolve("out.PNG");
        assertThat(Outcome.of("convert", image, "-o", png)).isEqualTo(new Outcome(0, "", ""));
        assertThat(ImageIO.read(png.toFile()).getRGB(2, 1)).isEqualTo(0xFF000000);
        assertThat(Outcome.of("convert", png).out()).isEqualTo("##..\n..##\n");
    }

    @ParameterizedTest
    @CsvSource({"Logo.java,Logo", "2 cats.java,Asset2Cats", "Bitmap.java,BitmapAsset", "class.java,ClassAsset"})
    void writesASketchThatShowsTheImageWhateverItsName(String name, String className) throws Exception {
        Outcome.of("convert", image, "-o", folder.resolve(name));
        assertThat(start(folder.resolve(name), className)).shows("##..\n..##");
    }

    @Test
    void writesALargeImageInPartsThatAClassFileCanHold() throws Exception {
        Path source = folder.resolve("Large.java");
        assertThat(Outcome.of("convert", image, "--fit", "2000x1000", "-o", source)
                        .err())
                .contains("the playground takes 256");
        assertThat(start(source, "Large")).showsAt(0, 63, "#".repeat(192));
        assertThat(Outcome.of("convert", image, "--format", "java").out()).contains("public class MyLogoImage {");
    }

    @Test
    void writesASketchThatPlaysAnAnimation() throws Exception {
        Path gif = folder.resolve("run.gif");
        try (var run = SketchRun.start(args -> {
            try (var display = GraphicDisplay.open(Modules.G1216)) {
                display.sleep(200);
                display.draw(canvas -> canvas.fillRect(0, 0, 128, 64));
            }
        })) {
            run.saveGif(gif, () -> run.advance(Duration.ofSeconds(1)));
        }
        assertThat(Outcome.of("convert", gif, "--crop", "1x1").out())
                .startsWith(".\n\n")
                .endsWith("\n\n#\n");
        Outcome.of("convert", gif, "--crop", "1x1", "-o", folder.resolve("Film.java"));
        try (var run = start(folder.resolve("Film.java"), "Film")) {
            assertThat(run).shows(".");
            assertThat(run.advance(Duration.ofMillis(600))).shows("#");
            assertThat(run.advance(Duration.ofMillis(500))).shows(".");
        }
    }

    @Test
    void writesALargeFontAndKeepsAnyTextAsText() throws Exception {
        var random = new Random(1);
        var bdf = new StringBuilder(HEADER + glyph('L', "2 2 0 0", "80\nC0"));
        for (int code = 0x4E00; code < 0x4E00 + 7000; code++) {
            var rows = random.ints(16, 0, 1 << 16).mapToObj("%04X"::formatted).toList();
            bdf.append(glyph(code, "16 16 0 0", String.join("\n", rows)));
        }
        Files.writeString(font, bdf + "ENDFONT\n");
        Path source = folder.resolve("Han.java");
        Outcome.of("convert", font, "--range", "0-FFFF", "--text", "LL \"\\u000a\r\n*/\0 é😀", "-o", source);
        assertThat(Files.size(source)).isGreaterThan(300_000);
        assertThat(start(source, "Han")).showsAt(0, 0, "#..#..\n##.##.");
    }

    @Test
    void refusesInOneLine() throws IOException {
        Outcome.of("convert", folder.resolve("gone.png")).isRefusal("gone.png", "no such file");
        Outcome.of("convert", folder).isRefusal("is a folder");
        Outcome.of("convert", Files.writeString(folder.resolve("a.txt"), "hi")).isRefusal("a.txt", "neither an image");
        Outcome.of("convert", Files.writeString(folder.resolve("cut.bdf"), HEADER))
                .isRefusal("cut.bdf", "cut off");
        Outcome.of("convert", Files.write(folder.resolve("big.bmp"), new byte[(64 << 20) + 9]))
                .isRefusal("big.bmp", "64 MB");
        Outcome.of("convert", image, "--text", "a").isRefusal("--text does not apply", "an image");
        Outcome.of("convert", font, "--invert").isRefusal("--invert does not apply", "a font");
        Outcome.of("convert", font, "--size", "12").isRefusal("2 dots high");
        Outcome.of("convert", font, "--range", "z").isRefusal("20-7E");
        Outcome.of("convert", font, "--range", "30-39").isRefusal("no glyph in that range");
        Outcome.of("convert", font, "--text", "").isRefusal("no character to draw");
        Outcome.of("convert", image, "--fit", "big").isRefusal("128x64");
        Outcome.of("convert", image, "--fit", "9999x9999").isRefusal("4096");
        Outcome.of("convert", image, "--format", "png").isRefusal("-o");
        Outcome.of("convert", image, "-o", image).isRefusal("is the input");
        Outcome.of("convert", image, "-o", image.resolveSibling("out.BMP")).isRefusal("out.BMP", "does not write");
        assertThat(image).hasContent("P1 4 2 1100 0011");
    }
}
