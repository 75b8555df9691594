package dev.dotpanel.asset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.sun.management.ThreadMXBean;
import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.font.Font;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A damaged image or font gives a result or a refusal of one line: never another exception, a hang or a huge allocation.
 * {@code -Ddotpanel.fuzz=N} damages each sample N times.
 */
class ReaderFuzzTest {
    private static final int ROUNDS = Integer.getInteger("dotpanel.fuzz", 120);
    private static final long MOST_ALLOCATED = 128 << 20;
    private static final String[] WORDS =
            ("0 -1 1 7 255 256 1024 1025 -1024 4096 8000 16384 65535 2147483647 -2147483648"
                            + " 99999999999 0x 1.5 { } [ ] ; , = ' \" /* */ // # \\ : \n ENDCHAR BITMAP STARTCHAR \u00FF")
                    .split(" ", -1);

    /** Two pixels of 4 bits, one of them transparent. */
    private static final String GREY_PNG =
            "89504e470d0a1a0a0000000d494844520000000200000001040000000014b9cd570000000274524e53"
                    + "00010194fdae0000000a49444154789c6310000000120011a556c74e0000000049454e44ae426082";

    private static List<byte[]> samples(String kind) throws IOException {
        var samples = new ArrayList<byte[]>();
        List<String> texts = switch (kind) {
            case "bitmap fonts" ->
                List.of(FontFileTest.BDF, FontFileTest.BDF.replace("ISO10646", "GB2312"), UnifontTest.HEX);
            case "C fonts" -> List.of(CFontTest.GFX, CFontTest.GLCD, CFontTest.GLCD_WITH_TABLE, CFontTest.THIELE);
            case "C arrays" -> CArrayTest.fishes().toList();
            default ->
                List.of(
                        ImageFileTest.XBM,
                        "#define w_width 9\n#define w_height 1\nshort w_bits[] = {0x0101};",
                        "P1 2 2 1 0 0 1",
                        "P2 2 1 9 3 9",
                        "P3 1 1 255 1 2 3",
                        "P4 9 1 ab",
                        "P5 2 1 999 abcd",
                        "P6 1 1 255 abc");
        };
        texts.forEach(text -> samples.add(text.getBytes(ISO_8859_1)));
        if (kind.equals("bitmap fonts")) {
            samples.addAll(List.of(PcfTest.pcf(14), PcfTest.pcf(256 + 0x2A), Samples.gzip(PcfTest.pcf(0))));
            samples.add(HexFormat.of()
                    .parseHex("72b54a86000000002000000001000000010000000200000002000000080000008181" + "48ff"));
            samples.add(HexFormat.of().parseHex("36040201" + "18".repeat(256) + "4100ffff".repeat(256)));
        } else if (kind.equals("images")) {
            for (String format : List.of("png", "jpeg", "gif", "bmp")) {
                samples.add(ImageFileTest.enlarged(Bitmap.of("#.\n.#"), format));
            }
            String patch = "21f9040d05000100" + "2c0100000001000100400202440100";
            samples.add(HexFormat.of().parseHex("47494638396104000100800000000000ffffff" + patch + patch + "3b"));
            samples.add(HexFormat.of().parseHex(GREY_PNG));
        }
        return samples;
    }

    @ParameterizedTest
    @ValueSource(strings = {"bitmap fonts", "C fonts", "C arrays", "images"})
    void damageGivesAResultOrARefusal(String kind) {
        assertTimeoutPreemptively(Duration.ofSeconds(120 + ROUNDS / 10), () -> fuzz(kind));
    }

    private static void fuzz(String kind) throws IOException {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        boolean fonts = kind.endsWith("fonts");
        var random = new Random(kind.length());
        int results = 0;
        List<byte[]> samples = samples(kind);
        for (byte[] sample : samples) {
            use(sample, fonts);
            for (int round = 0; round < ROUNDS; round++) {
                byte[] file = damaged(sample, random);
                String shown = Base64.getEncoder().encodeToString(file);
                long before = threads.getCurrentThreadAllocatedBytes();
                try {
                    use(file, fonts);
                    results++;
                } catch (IOException e) {
                    assertThat(e).as(shown).message().hasLineCount(1).doesNotContain("null", "Exception");
                } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                    throw new AssertionError(shown, e);
                }
                assertThat(threads.getCurrentThreadAllocatedBytes() - before)
                        .as(shown)
                        .isLessThan(MOST_ALLOCATED);
            }
        }
        // Otherwise the damage would be too mild, or too coarse to get past a header.
        assertThat(results).isBetween(samples.size() * ROUNDS / 20, samples.size() * ROUNDS * 9 / 10);
    }

    private static void use(byte[] file, boolean font) throws IOException {
        if (!font) {
            ImageFile image = ImageFile.read(new ByteArrayInputStream(file)).fit(16, 16);
            assertThat(image.toFrames()).hasSameSizeAs(image.delays());
            assertThat(image.warnings()).hasSizeLessThan(4);
            return;
        }
        try {
            Font made = Samples.font(file).toFont();
            assertThat(made.width("Tj012Ж一")).isNotNegative();
            assertThat(Font.decode(made.encode().toArray(String[]::new)).height())
                    .isEqualTo(made.height());
        } catch (IllegalStateException e) {
            assertThat(e).hasMessageContaining("character set");
        }
    }

    /** Changes bits, bytes or numbers, and cuts out, repeats or puts in pieces, one to three times. */
    private static byte[] damaged(byte[] sample, Random random) {
        var file = new StringBuilder(new String(sample, ISO_8859_1));
        for (int faults = 1 + random.nextInt(3); faults > 0 && file.length() > 0; faults--) {
            int at = random.nextInt(random.nextBoolean() ? file.length() : Math.min(40, file.length()));
            int end = Math.min(file.length(), at + 1 + random.nextInt(12));
            String word = WORDS[random.nextInt(WORDS.length)];
            switch (random.nextInt(8)) {
                case 0 -> file.setCharAt(at, (char) (file.charAt(at) ^ 1 << random.nextInt(8)));
                case 1 -> file.setCharAt(at, (char) random.nextInt(256));
                case 2 -> file.setCharAt(at, "\0\1\u007F\u0080\u00FF".charAt(random.nextInt(5)));
                case 3 -> file.delete(at, random.nextInt(4) == 0 ? file.length() : end);
                case 4 -> file.insert(at, file.substring(at, end).repeat(1 + random.nextInt(40)));
                case 5 -> file.insert(at, word);
                default ->
                    file.replace(at, file.length(), file.substring(at).replaceFirst("\\d+", word.replace("\\", "")));
            }
        }
        return file.toString().getBytes(ISO_8859_1);
    }
}
