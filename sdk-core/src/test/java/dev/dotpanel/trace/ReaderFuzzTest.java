package dev.dotpanel.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.trace.script.ScriptExample;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/** Damaged files either replay or are refused in words. For a long run, add {@code -Ddotpanel.fuzz=200000}. */
class ReaderFuzzTest {
    private static final int RUNS = Integer.getInteger("dotpanel.fuzz", 400);

    private static final List<LcdModule> MODULES = List.of(Modules.L1672, Modules.L4044, Modules.G1213, Modules.G1216);
    private static final List<String> WORDS = List.of(
            "\n",
            " ",
            ",",
            ";",
            "\"",
            "#",
            "$end",
            "$var wire 9 ! d [",
            "-",
            "e99",
            "E-",
            "b",
            "z",
            "*",
            "=",
            ":",
            "[3:0]",
            "0",
            "1",
            "99999999999999999999",
            "2147483648",
            ".",
            "\t",
            "\0",
            "\uFEFF",
            "\uD83D\uDE00",
            "Time",
            "logic",
            "; Samplerate: 0",
            "; Channels (1/1):",
            "2024-01-01T00:00:00",
            "wait",
            "select",
            "nibble",
            "dotpanel-module");

    @Test
    void noDamageGivesACrashOrASilentRefusal() throws IOException {
        List<byte[]> samples = samples();
        int replayed = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            var random = new Random(seed * 0x9E3779B97F4A7C15L);
            int sample = seed % (samples.size() + 1);
            byte[] file = sample < samples.size() ? damaged(samples.get(sample), random) : session(random);
            try {
                Trace trace = Recordings.trace(file);
                Emulator emulator = Emulator.of(
                        random.nextBoolean() ? trace.module() : MODULES.get(random.nextInt(MODULES.size())));
                trace.replay(emulator);
                assertThat(emulator.glass().rows()).hasSize(emulator.module().height());
                emulator.findings()
                        .forEach(finding -> assertThat(finding.message()).isNotBlank());
                replayed++;
            } catch (IOException | IllegalArgumentException refusal) {
                assertThat(refusal)
                        .as("seed %d", seed)
                        .isNotInstanceOf(NumberFormatException.class)
                        .message()
                        .contains(" ");
            } catch (RuntimeException crash) {
                throw new AssertionError(
                        "seed " + seed + ": " + Base64.getEncoder().encodeToString(file), crash);
            }
        }
        assertThat(replayed).isBetween(RUNS / 10, RUNS * 9 / 10);
    }

    private static List<byte[]> samples() throws IOException {
        var texts = new ArrayList<>(List.of(
                Recordings.vcd(),
                Recordings.vcd("a", "b", "c", "d", "e", "f"),
                Recordings.vcd("RS", "E", "data[4]", "data[5]", "data[6]", "data[7]")
                        + "b1 4\nr1.5 5\n$dumpoff xr $end\n",
                Programs.script(Modules.G1216, "reset 3F C0 left B8 40 data 81*3 read status"),
                Programs.recording(Modules.hd44780(1, 1), "pcf8574"),
                Programs.recording(Modules.hd44780(1, 1), "74hc595"),
                CsvCaptureTest.saleae(),
                CsvCaptureTest.csv(
                        "; Channels (6/8): RS, E, D4, D5, D6, D7\n; Samplerate: 1 kHz\nsamples" + ";logic".repeat(6),
                        ";",
                        micros -> "" + micros)));
        ScriptExample.all().forEach(example -> texts.add(example.source()));
        var samples = new ArrayList<byte[]>();
        texts.forEach(text -> samples.add(text.getBytes(UTF_8)));
        var packed = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(packed)) {
            gzip.write(samples.get(0));
        }
        samples.add(packed.toByteArray());
        return samples;
    }

    /** Damaged either inside, where the checksums are right, or outside. */
    private static byte[] session(Random random) throws IOException {
        byte[] metadata =
                "samplerate=1 kHz\nunitsize=1\nprobe1=RS\nprobe2=E\nprobe3=D4\nprobe4=D5\nprobe5=D6\nprobe6=D7\n"
                        .getBytes(UTF_8);
        byte[] logic = new byte[200];
        random.nextBytes(logic);
        boolean inside = random.nextBoolean();
        var file = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(file)) {
            zip.putNextEntry(entry("metadata"));
            zip.write(inside ? damaged(metadata, random) : metadata);
            zip.putNextEntry(entry("logic-1-1"));
            zip.write(logic);
        }
        return inside ? file.toByteArray() : damaged(file.toByteArray(), random);
    }

    private static ZipEntry entry(String name) {
        var entry = new ZipEntry(name);
        entry.setTime(0);
        return entry;
    }

    private static byte[] damaged(byte[] sample, Random random) {
        byte[] bytes = sample;
        for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
            int at = random.nextInt(random.nextBoolean() ? Math.min(bytes.length, 200) : bytes.length);
            int from = random.nextInt(bytes.length);
            var edited = new ByteArrayOutputStream();
            edited.write(bytes, 0, at);
            switch (random.nextInt(5)) {
                case 0 -> edited.write(random.nextInt(256));
                case 1, 2 ->
                    edited.writeBytes(WORDS.get(random.nextInt(WORDS.size())).getBytes(UTF_8));
                case 3 -> edited.write(bytes, from, Math.min(bytes.length - from, random.nextInt(60)));
                default -> at += random.nextBoolean() ? random.nextInt(60) : bytes.length;
            }
            at = Math.min(at + random.nextInt(2), bytes.length);
            edited.write(bytes, at, bytes.length - at);
            bytes = edited.toByteArray();
        }
        return bytes;
    }
}
