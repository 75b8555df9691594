package dev.dotpanel.docs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dotpanel.bus.Pin;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.TextDisplay;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.trace.VcdRecorder;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;

/** The files that the docs expect a reader to have already: a sketch, pictures, fonts and captures. */
final class ReadersFiles {
    static final List<Path> FONTS = List.of(
            Path.of("/usr/share/consolefonts/Lat15-Terminus16.psf.gz"),
            Path.of("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"));

    private static final List<Pin> WIRES = List.of(Pin.RS, Pin.E, Pin.D4, Pin.D5, Pin.D6, Pin.D7);

    private ReadersFiles() {}

    static void writeInto(Path folder) throws IOException {
        for (String name : List.of("Sketch", "Weather")) {
            Files.writeString(folder.resolve(name + ".java"), """
                    import dev.dotpanel.catalog.Modules;
                    import dev.dotpanel.display.TextDisplay;

                    /** Says hello. */
                    public class %s {
                        public static void main(String[] args) {
                            try (var lcd = TextDisplay.open(Modules.HD44780_20X4)) {
                                lcd.show("Hello");
                            }
                        }
                    }
                    """.formatted(name));
        }
        for (Path font : FONTS) {
            if (Files.exists(font)) {
                Files.copy(font, folder.resolve(font.getFileName()));
            }
        }
        writePictures(folder);
        writeCaptures(folder);
    }

    private static void writePictures(Path folder) throws IOException {
        var picture = new BufferedImage(64, 32, BufferedImage.TYPE_INT_RGB);
        for (int x = 0; x < 64; x++) {
            for (int y = 0; y < 32; y++) {
                picture.setRGB(x, y, (x / 8 + y / 8) % 2 == 0 ? Color.WHITE.getRGB() : 0);
            }
        }
        ImageIO.write(picture, "png", folder.resolve("logo.png").toFile());
        ImageIO.write(picture, "jpg", folder.resolve("photo.jpg").toFile());
        Files.writeString(folder.resolve("logo.h"), """
                #define LOGO_WIDTH 8
                #define LOGO_HEIGHT 8
                const unsigned char logo[] = {0x3C, 0x42, 0xA5, 0x81, 0xA5, 0x99, 0x42, 0x3C};
                """);
    }

    private static void writeCaptures(Path folder) throws IOException {
        var emulator = Emulator.of(Modules.L1672);
        var changes = new TreeMap<Long, Integer>();
        changes.put(0L, 0);
        emulator.onPins(changes::put);
        try (var lcd = TextDisplay.open(emulator)) {
            lcd.show("Temp 21.5 C", "Fan on");
        }
        changes.put(emulator.nanos() + 1_000_000, changes.lastEntry().getValue());

        var vcd = new StringBuilder();
        var recorder = VcdRecorder.to(vcd, WIRES.stream().mapToInt(Pin::mask).sum());
        changes.forEach(recorder::record);
        recorder.finish(changes.lastKey());
        String unnamed = vcd.toString();
        for (int i = 0; i < WIRES.size(); i++) {
            unnamed = unnamed.replace(" " + WIRES.get(i) + " $end", " D" + i + " $end");
        }
        Files.writeString(folder.resolve("capture.vcd"), vcd);
        Files.writeString(folder.resolve("unnamed.vcd"), unnamed);

        var csv = new StringBuilder("Time [s],RS,E,D4,D5,D6,D7\n");
        changes.forEach((nanos, levels) -> csv.append(WIRES.stream()
                .map(pin -> (levels & pin.mask()) == 0 ? "0" : "1")
                .collect(Collectors.joining(",", "0.%09d,".formatted(nanos), "\n"))));
        Files.writeString(folder.resolve("capture.csv"), csv);
        writeSigrok(folder.resolve("capture.sr"), changes);
    }

    private static void writeSigrok(Path file, NavigableMap<Long, Integer> changes) throws IOException {
        int nanosPerSample = 40;
        byte[] samples = new byte[(int) (changes.lastKey() / nanosPerSample)];
        changes.forEach((nanos, levels) -> {
            int sample = 0;
            for (int i = 0; i < WIRES.size(); i++) {
                sample |= (levels & WIRES.get(i).mask()) == 0 ? 0 : 1 << i;
            }
            Arrays.fill(samples, (int) (nanos / nanosPerSample), samples.length, (byte) sample);
        });
        var metadata = new StringBuilder("[device 1]\ncapturefile=logic-1\nsamplerate=25 MHz\nunitsize=1\n");
        for (int i = 0; i < WIRES.size(); i++) {
            metadata.append("probe" + (i + 1) + "=" + WIRES.get(i) + "\n");
        }
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("metadata"));
            zip.write(metadata.toString().getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("logic-1"));
            zip.write(samples);
        }
    }
}
