package dev.dotpanel.asset;

import static dev.dotpanel.asset.Samples.drawn;
import static dev.dotpanel.asset.Samples.font;
import static dev.dotpanel.testing.PanelAssert.assertThat;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.dotpanel.font.Font;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class PcfTest {
    private static final String X11 = "/usr/share/fonts/X11/misc";

    /** Unicode, an 8-bit set, two bytes, wide metrics, negative offsets, no character set, and no ascent. */
    private static final List<String> SAMPLE =
            List.of("6x13", "5x8-KOI8-R", "gb16st", "8x16rk", "arabic24", "cursor", "olgl10", "cu-pua12");

    /** A font in KOI8-R with one glyph of 10x2 dots, laid out as the format word says. */
    static byte[] pcf(int format) {
        ByteBuffer file = ByteBuffer.allocate(8 + 5 * 16 + 5 * 100).order(ByteOrder.LITTLE_ENDIAN);
        file.put("\1fcp".getBytes(US_ASCII)).putInt(5);
        ByteBuffer[] tables = new ByteBuffer[5];
        int[] kinds = {1, 2, 4, 8, 32};
        for (int i = 0; i < 5; i++) {
            int offset = 88 + 100 * i;
            file.putInt(kinds[i]).putInt(format).putInt(100).putInt(offset).putInt(offset, format);
            tables[i] = file.slice(offset + 4, 96)
                    .order((format & 4) != 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        }
        tables[0].putInt(1).putInt(0).put((byte) 1).putInt(17).put(new byte[3]).putInt(24);
        tables[0].put("CHARSET_REGISTRY\0KOI8-R\0".getBytes(US_ASCII));
        tables[1].putLong(0).putInt(2).putInt(1);
        boolean small = (format & 256) != 0;
        if (small) {
            tables[2].putShort((short) 1);
        } else {
            tables[2].putInt(1);
        }
        for (int metric : new int[] {1, 11, 12, 1, 1}) {
            if (small) {
                tables[2].put((byte) (metric + 0x80));
            } else {
                tables[2].putShort((short) metric);
            }
        }
        tables[3].putInt(1).putInt(0).put(new byte[16]);
        int unit = 1 << (format >> 4 & 3);
        for (int row : new int[] {0b1100_0000_0100_0000, 0b0010_0000_1000_0000}) {
            // Each unit is a number, with its leftmost dot in the highest or the lowest bit.
            for (int x = 0; x < Math.max(16, 8 << (format & 3)); x += 8 * unit) {
                int left = x < 16 ? row << 16 << x : 0;
                int value = (format & 8) != 0 ? left >>> (32 - 8 * unit) : Integer.reverse(left);
                switch (unit) {
                    case 1 -> tables[3].put((byte) value);
                    case 2 -> tables[3].putShort((short) value);
                    default -> tables[3].putInt(value);
                }
            }
        }
        tables[4]
                .putChar((char) 245)
                .putChar((char) 246)
                .putInt(0)
                .putChar('\uFFFF')
                .putChar('\uFFFF')
                .putChar('\0');
        return file.array();
    }

    @Test
    void readsEveryOrderOfBitsAndBytesAndEveryPadding() throws IOException {
        for (int flags : new int[] {0, 4, 8, 12, 256 + 4, 256 + 8}) {
            for (int padding = 0; padding <= 3; padding++) {
                for (int unit = 0; unit <= Math.min(padding, 2); unit++) {
                    Font font =
                            font(Samples.gzip(pcf(flags | padding | unit << 4))).toFont();
                    assertThat(drawn("Ж", font)).shows("""
                            ............
                            .##.......#.
                            ...#.....#..
                            """);
                    assertThat(font.has('У')).isFalse();
                }
            }
        }
    }

    @Test
    void refusesAFileThatIsCutOff() {
        byte[] whole = pcf(14);
        for (int length = 4; length < 88 + 400 + 18; length += 7) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatIOException().isThrownBy(() -> font(cut)).withMessageContaining("damaged or cut off");
        }
    }

    /** {@code -Ddotpanel.allFonts} takes every font of the folder. */
    @Test
    void theFontsOfX11AgreeWithPcf2bdf() throws IOException, InterruptedException {
        Path program = Samples.outside("/usr/bin/pcf2bdf", "pcf2bdf");
        Samples.outside(X11 + "/gb16st.pcf.gz", "xfonts-base");
        List<Path> files =
                SAMPLE.stream().map(name -> Path.of(X11, name + ".pcf.gz")).toList();
        if (System.getProperty("dotpanel.allFonts") != null) {
            try (var listing = Files.list(Path.of(X11))) {
                files = listing.filter(file -> file.toString().endsWith(".pcf.gz"))
                        .toList();
            }
            System.out.println("Comparing " + files.size() + " PCF fonts");
        }
        for (Path file : files) {
            Process pcf2bdf = new ProcessBuilder(program.toString(), file.toString()).start();
            Font expected = FontFile.read(pcf2bdf.getInputStream()).toFont();
            assertThat(pcf2bdf.waitFor()).isZero();
            assertThat(FontFile.read(file).toFont().encode().equals(expected.encode()))
                    .as("%s has the same glyphs as its BDF", file)
                    .isTrue();
        }
    }
}
