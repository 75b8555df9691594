package dev.dotpanel.trace;

import static dev.dotpanel.trace.Recordings.HI;
import static dev.dotpanel.trace.Recordings.firstRow;
import static dev.dotpanel.trace.Recordings.replayed;
import static dev.dotpanel.trace.Recordings.trace;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class SigrokCaptureTest {
    private static final byte[] METADATA = """
            [device 1]
            capturefile = logic-1
            samplerate = 2.5 kHz
            probe5 = d4
            probe6 = d5
            probe7 = d6
            probe8 = d7
            probe9 = rs
            probe11 = e
            unitsize = 2
            """.getBytes(UTF_8);

    @Test
    void readsChunksInTheirOrderWhateverTheArchives() throws IOException {
        var emulator = replayed(trace(zip(chunked())));
        assertThat(emulator.text().get(0)).isEqualTo(HI);
        assertThat(emulator.findings()).isEmpty();
        assertThat(emulator.nanos()).isEqualTo(96_000_000);
    }

    @Test
    void readsTheFirstVersionsSingleFile() throws IOException {
        assertThat(firstRow(trace(zip(Map.of("metadata", METADATA, "logic-1", samples())))))
                .isEqualTo(HI);
    }

    @Test
    void saysWhatIsWrong() throws IOException {
        byte[] whole = zip(chunked());
        refuses(Arrays.copyOf(whole, whole.length / 2), "cut off");
        refuses(zip(Map.of("notes.txt", METADATA)), "not a sigrok session");
        refuses(zip(Map.of("metadata", "probe1=RS".getBytes(UTF_8))), "no sample rate");
        Map<String, byte[]> gap = chunked();
        gap.remove("logic-1-7");
        refuses(zip(gap), "logic-1-7");
    }

    @Test
    void damageGivesTheRightScreenOrARefusal() throws IOException {
        var random = new Random(3);
        byte[] whole = zip(chunked());
        for (int round = 0; round < 500; round++) {
            byte[] bytes = whole.clone();
            bytes[2 + random.nextInt(bytes.length - 2)] ^= (byte) (1 << random.nextInt(8));
            Throwable thrown =
                    catchThrowable(() -> assertThat(firstRow(trace(bytes))).isEqualTo(HI));
            assertThat(thrown == null ? new IOException() : thrown)
                    .as("round %d", round)
                    .isInstanceOf(IOException.class);
        }
    }

    private static byte[] samples() {
        byte[] samples = new byte[480];
        Recordings.hi((micros, levels) -> {
            for (int at = (int) (micros / 400) * 2; at < samples.length; at += 2) {
                samples[at] = (byte) (levels & 0xFF);
                samples[at + 1] = (byte) (levels >> 8);
            }
        });
        return samples;
    }

    /** Sorted by name, which puts chunk 10 before chunk 2 and the metadata last. */
    private static Map<String, byte[]> chunked() {
        var files = new TreeMap<>(Map.of("metadata", METADATA));
        for (int chunk = 0; chunk < 12; chunk++) {
            files.put("logic-1-" + (chunk + 1), Arrays.copyOfRange(samples(), chunk * 40, chunk * 40 + 40));
        }
        return files;
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static void refuses(byte[] bytes, String words) {
        assertThatIOException().isThrownBy(() -> replayed(trace(bytes))).withMessageContaining(words);
    }
}
