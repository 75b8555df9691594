package dev.dotpanel.asset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.dotpanel.canvas.Bitmap;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageFileTest {
    private static final Bitmap FLAG = Bitmap.of("""
            #........#
            ##........
            """);
    static final String XBM = """
            /* A flag { of } 0x99 */
            #define flag_width 10
            #define flag_height 2
            static unsigned char flag_bits[] = {
               0x01, 0x02, // the first row
               0x03, 0x00, };
            """;

    private static ImageFile read(byte[] bytes) throws IOException {
        return ImageFile.read(new ByteArrayInputStream(bytes));
    }

    private static ImageFile read(String text) throws IOException {
        return read(text.getBytes(ISO_8859_1));
    }

    private static byte[] encode(BufferedImage image, String format) throws IOException {
        var bytes = new ByteArrayOutputStream();
        assertThat(ImageIO.write(image, format, bytes)).isTrue();
        return bytes.toByteArray();
    }

    /** Each dot is 8 by 8 pixels, which JPEG keeps well. */
    static byte[] enlarged(Bitmap dots, String format) throws IOException {
        var image = new BufferedImage(8 * dots.width(), 8 * dots.height(), BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                image.setRGB(x, y, dots.isOn(x / 8, y / 8) ? 0x202060 : 0xFFFF80);
            }
        }
        return encode(image, format);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "bmp"})
    void readsEachFormat(String format) throws IOException {
        ImageFile image = read(enlarged(FLAG, format));
        assertThat(image.fit(10, 10).toBitmap()).isEqualTo(FLAG);
        assertThat(image.delays()).containsExactly(Duration.ZERO);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "bmp"})
    void refusesAFileThatIsCutOff(String format) throws IOException {
        byte[] whole = enlarged(FLAG, format);
        for (int length : new int[] {5, 20, whole.length / 2, whole.length - 24}) {
            assertThatIOException()
                    .isThrownBy(() -> read(Arrays.copyOf(whole, length)))
                    .withMessageContaining("damaged or cut off");
        }
    }

    @ParameterizedTest
    @CsvSource({"8,false", "16,false", "8,true", "16,true"})
    void greysKeepTheirValue(int bits, boolean alpha) throws IOException {
        var model = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_GRAY),
                alpha,
                false,
                alpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
                bits == 8 ? DataBuffer.TYPE_BYTE : DataBuffer.TYPE_USHORT);
        var image = new BufferedImage(model, model.createCompatibleWritableRaster(3, 1), false, null);
        int unit = bits == 8 ? 1 : 257;
        image.getRaster().setPixel(0, 0, new int[] {127 * unit, 255 * unit});
        image.getRaster().setPixel(1, 0, new int[] {128 * unit, 255 * unit});
        assertThat(read(encode(image, "png")).toBitmap()).hasToString(alpha ? "#o.\n" : "#.#\n");
    }

    @ParameterizedTest
    @CsvSource({
        "1,##./#..", "2,.##/..#", "3,..#/.##", "4,#../##.",
        "5,##/#./..", "6,##/.#/..", "7,../.#/##", "8,../#./##"
    })
    void turnsAPhotographUpright(int orientation, String upright) throws IOException {
        byte[] jpeg = enlarged(Bitmap.of("##.\n#.."), "jpeg");
        String exif = "ffe10022457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100" + "0" + orientation
                + "0000" + "00000000";
        byte[] tagged = ByteBuffer.allocate(jpeg.length + exif.length() / 2)
                .put(jpeg, 0, 2)
                .put(HexFormat.of().parseHex(exif))
                .put(jpeg, 2, jpeg.length - 2)
                .array();
        assertThat(read(tagged).fit(3, 3).toBitmap()).isEqualTo(Bitmap.of(upright.replace('/', '\n')));
    }

    @Test
    void printersInksKeepTheirValue() throws IOException {
        // A CMYK JPEG of two squares, in the greys 100 and 160.
        byte[] jpeg = Base64.getMimeDecoder().decode("""
                /9j/7gAOQWRvYmUAZAAAAAAC/9sAQwAQCwwODAoQDg0OEhEQExgoGhgWFhgxIyUdKDozPTw5Mzg3QEhcTkBEV0U3OFBtUVdfYmdo
                Zz5NcXlwZHhcZWdj/9sAQwEREhIYFRgvGhovY0I4QmNjY2NjY2NjY2NjY2NjY2NjY2NjY2NjY2NjY2NjY2NjY2NjY2NjY2NjY2Nj
                Y2NjY2Nj/8AAFAgACAAQBAEiAAIRAQMRAQQiAP/EABcAAQADAAAAAAAAAAAAAAAAAAAEBQf/xAAUEAEAAAAAAAAAAAAAAAAAAAAA
                /8QAFAEBAAAAAAAAAAAAAAAAAAAAAP/EABQRAQAAAAAAAAAAAAAAAAAAAAD/2gAOBAEAAhEDEQQAAD8Az8AEFfA//9k=
                """);
        assertThat(read(jpeg).fit(2, 1).toBitmap()).hasToString("#.\n");
    }

    /** A black pixel at x, shown for so many hundredths of a second and then disposed of. */
    private static String patch(int x, int disposal, int delay) {
        return "21f904%02x%02x000000".formatted(disposal << 2, delay) + "2c%02x00000001000100000202440100".formatted(x);
    }

    @Test
    void buildsTheWholeFramesOfAnAnimation() throws IOException {
        String header = "474946383961" + "04000100800000" + "000000ffffff";
        String kept = patch(0, 1, 5);
        String cleared = patch(1, 2, 0);
        String undone = patch(2, 3, 20);
        ImageFile gif = read(HexFormat.of().parseHex(header + kept + cleared + undone + patch(3, 0, 2) + "3b"));
        assertThat(gif.toFrames()).map(Bitmap::toString).containsExactly("#...\n", "##..\n", "#.#.\n", "#..#\n");
        assertThat(gif.delays()).map(Duration::toMillis).containsExactly(50L, 100L, 200L, 20L);
        assertThatIOException()
                .isThrownBy(() -> read(HexFormat.of().parseHex(header + kept + cleared)))
                .withMessageContaining("cut off");
        assertThatIOException()
                .isThrownBy(() -> read(HexFormat.of().parseHex(header + kept.repeat(1001) + "3b")))
                .withMessageContaining("1000 frames");
    }

    @Test
    void readsTextFormatsHoweverTheyWereSaved() throws IOException {
        for (String text : new String[] {XBM, "P1\n# A flag\n10 2\n1 0 0 0 0 0 0 0 0 1\n1100000000\n"}) {
            for (byte[] spelling : Samples.spellings(text)) {
                assertThat(read(spelling).toBitmap()).isEqualTo(FLAG);
            }
        }
    }

    @Test
    void readsGreysAndColoursInEachKindOfNetpbm() throws IOException {
        String[] files = {
            "P2 3 1 15 7 8 0",
            "P3 3 1 255 255 0 0  0 255 0  0 0 255",
            "P5 3 1 255 \u007f\u0080\0",
            "P5 3 1 1000 \1\u00f0\1\u00f8\0\0",
            "P6\n# red, green, blue\n3 1\n255\n\u00ff\0\0\0\u00ff\0\0\0\u00ff"
        };
        for (String file : files) {
            assertThat(read(file).toBitmap()).as(file).hasToString("#.#\n");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 8, 16})
    void aGreyPngKeepsItsTransparentGrey(int bits) throws IOException {
        int type = bits < 16 ? DataBuffer.TYPE_BYTE : DataBuffer.TYPE_USHORT;
        var image = ImageTypeSpecifier.createGrayscale(bits, type, false).createBufferedImage(3, 1);
        image.getRaster().setSamples(0, 0, 3, 1, 0, new int[] {1, 0, (1 << bits) - 1});
        byte[] png = encode(image, "png");
        byte[] keyed = ByteBuffer.allocate(png.length + 14)
                .put(png, 0, 33)
                .put(HexFormat.of().parseHex("0000000274524e5300010194fdae"))
                .put(png, 33, png.length - 33)
                .array();
        assertThat(read(keyed).toBitmap()).hasToString(".#o\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FFFFFFFF | 00000000 | light on a transparent background; try --invert
            FFB4B4B4 | 00000000 | light on a transparent background; try --invert, or --threshold 218
            FFC8C8C8 | FFFFFFFF | lighter than the threshold of 128; try --threshold 228
            FF000000 | FF404040 | darker than the threshold of 128; try --threshold 32
            00FFFFFF | 00000000 | the whole picture is transparent
            """)
    void saysWhyAPictureComesOutEmptyAndTheAdviceWorks(String figure, String ground, String warning)
            throws IOException {
        var image = new BufferedImage(2, 1, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, HexFormat.fromHexDigits(figure));
        image.setRGB(1, 0, HexFormat.fromHexDigits(ground));
        ImageFile file = read(encode(image, "png"));
        assertThat(file.warnings()).singleElement().asString().endsWith(warning);
        if (warning.contains("try")) {
            String last = warning.substring(warning.lastIndexOf(' ') + 1);
            ImageFile cured = last.equals("--invert") ? file.inverted() : file.threshold(Integer.parseInt(last));
            assertThat(cured.toBitmap().toString()).matches("#[.o]\n");
            assertThat(cured.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"2,false", "2,true", "256,false", "256,true"})
    void decodesAGifAsImageIoWroteIt(int greys, boolean interlaced) throws IOException {
        var image =
                new BufferedImage(201, 157, greys == 2 ? BufferedImage.TYPE_BYTE_BINARY : BufferedImage.TYPE_BYTE_GRAY);
        var random = new Random(greys);
        var dots = new StringBuilder();
        for (int i = 0, grey = 0; i < 201 * 157; i++) {
            grey = random.nextInt(3) == 0 ? random.nextInt(greys) : grey;
            image.getRaster().setSample(i % 201, i / 201, 0, grey);
            dots.append(grey < greys / 2 ? '#' : '.').append(i % 201 == 200 ? "\n" : "");
        }
        var writer = ImageIO.getImageWritersByFormatName("gif").next();
        var options = writer.getDefaultWriteParam();
        options.setProgressiveMode(interlaced ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        var gif = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(gif)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), options);
        }
        assertThat(read(gif.toByteArray()).toBitmap()).hasToString(dots.toString());
    }

    @Test
    void readsPackedPbmAndOldXbm() throws IOException {
        assertThat(read("P4\n#c\n10 2\n\u0080@\u00c0\0").toBitmap()).isEqualTo(FLAG);
        assertThat(read("P4\r\n10 2\r\n\u0080@\u00c0\0").toBitmap()).isEqualTo(FLAG);
        assertThat(read("P4 8 1\n\n").toBitmap()).hasToString("....#.#.\n");
        assertThat(read("#define w_width 10\n#define w_height 2\nstatic short w_bits[] = {0x0201, 3};")
                        .toBitmap())
                .isEqualTo(FLAG);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            P1/2 2/1 0/1        | cut off after 1 of 2 rows
            P1/2 1/1 x          | line 3: expected 0 or 1, found "x"
            P1/2 1/1 0 1        | line 3: expected the end after 2x1 dots
            P1/wide             | line 2: expected the width
            P1/0 5              | cannot be 0x5
            P4/16 16/ab         | cut off after 1 of 16 rows
            P4/99999999999 1/   | too large
            P1/16000 16000/     | limit is 64 million pixels
            P2/2 1/9/3 10       | line 4: expected a number from 0 to 9, found "10"
            P2/2 1/0/0 0        | the value of white cannot be 0
            P6/2 2/255/abcdefg  | cut off after 1 of 2 rows
            RIFF1234WEBPVP8     | a WebP image cannot be read; save it as PNG first, for example with: dwebp
            1234ftypheic        | a HEIC image cannot be read
            <?xml ?>/<svg>      | an SVG image cannot be read
            hello               | not a PNG, JPEG, GIF, BMP, PBM, PGM, PPM or XBM image
            """)
    void namesWhatIsWrongWithAPbm(String text, String message) {
        assertThatIOException().isThrownBy(() -> read(text.replace('/', '\n'))).withMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0x03, 0x00, | 0x03        | cut off after 3 of the 4 values
            0x00,       | 0x00, 0x00  | line 6: the array has more than the 4 values
            0x02        | 0x200       | line 5: "0x200" is not a number from 0 to 255
            flag_height | flag_depth  | no #define gives the height
            };          | ' '         | cut off before its closing brace
            """)
    void namesWhatIsWrongWithAnXbm(String right, String wrong, String message) {
        assertThatIOException()
                .isThrownBy(() -> read(XBM.replace(right, wrong)))
                .withMessageContaining(message);
    }

    @Test
    void refusesAGifWhoseFramesTogetherAreMoreThanItCanHold() {
        String emptyFrameOf1024x1024 = "2c0000000000040004" + "000200";
        byte[] gif = HexFormat.of().parseHex("47494638396100040004000000" + emptyFrameOf1024x1024.repeat(30) + "3b");
        assertThatIOException()
                .isThrownBy(() -> read(gif))
                .withMessageContaining("374 bytes cannot hold the 31457280 pixels of its frames");
    }

    @Test
    void tinyFramesMayChangeALargeGifButNotMakeOne() throws IOException {
        String threeDotsAt1023x1023 = ("2cff03ff030100010000" + "0202440100").repeat(3) + "3b";
        assertThat(read(HexFormat.of().parseHex("47494638396100040004000000" + threeDotsAt1023x1023))
                        .delays())
                .hasSize(3);
        assertThatIOException()
                .isThrownBy(() -> read(HexFormat.of().parseHex("47494638396104000400000000" + threeDotsAt1023x1023)))
                .withMessageContaining("59 bytes cannot hold the 3145728 pixels of its frames");
    }

    @Test
    void refusesHugeImagesByTheirHeaders(@TempDir Path folder) throws IOException {
        byte[] png = enlarged(FLAG, "png");
        ByteBuffer.wrap(png).putInt(16, 30_000).putInt(20, 30_000);
        Path file = Files.write(folder.resolve("bomb.png"), png);
        assertThatIOException()
                .isThrownBy(() -> ImageFile.read(file))
                .withMessageContainingAll("bomb.png", "too large", "30000x30000");
        ByteBuffer.wrap(png).putInt(16, 7_000).putInt(20, 7_000);
        assertThatIOException().isThrownBy(() -> read(png)).withMessageContaining("cannot hold 7000x7000 pixels");
        byte[] zeros = Samples.gzip(new byte[65 << 20]);
        assertThatIOException().isThrownBy(() -> read(zeros)).withMessageContaining("64 MB");
        assertThatIOException().isThrownBy(() -> read("")).withMessageContaining("empty");
    }
}
