package dev.dotpanel.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.driver.CharacterDriver;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.instruction.Wires;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;

/** Small recordings that end with "Hi" on an 8x2 module. */
final class Recordings {
    static final CharacterModule MODULE = Modules.hd44780(8, 2);
    static final String HI = "Hi      ";

    private Recordings() {}

    /** A 4-bit host's levels, one every 2 ms from 20 ms on. The times are in microseconds. */
    static void hi(BiConsumer<Long, Integer> sink) {
        long micros = 18_000;
        sink.accept(0L, 0);
        for (int nibble : new int[] {3, 3, 3, 2, 2, 8, 0, 0xC, 0x14, 0x18, 0x16, 0x19}) {
            for (int enable : new int[] {0, Wires.E, 0}) {
                micros += 2000;
                sink.accept(micros, nibble << 4 | enable);
            }
        }
    }

    /** A VCD with these names for RS, E and D4 to D7, whose codes are r, e and 4 to 7. */
    static String vcd(String... names) {
        var text = new StringBuilder("$timescale 1us $end\n$scope module top $end\n");
        for (int i = 0; i < names.length; i++) {
            text.append("$var wire 1 %c %s $end\n".formatted("re4567stuv".charAt(i), names[i]));
        }
        text.append("$upscope $end\n$enddefinitions $end\n");
        hi((micros, levels) ->
                text.append(("#%d\n" + "%dr\n%de\n%d4\n%d5\n%d6\n%d7\n".substring(0, 4 * Math.min(names.length, 6)))
                        .formatted(
                                micros,
                                levels >> 8 & 1,
                                levels >> 10 & 1,
                                levels >> 4 & 1,
                                levels >> 5 & 1,
                                levels >> 6 & 1,
                                levels >> 7 & 1)));
        return text.toString();
    }

    static String vcd() {
        return vcd("RS", "E", "D4", "D5", "D6", "D7");
    }

    static void print(Wiring wiring, String text) {
        try (var driver = CharacterDriver.open(MODULE, wiring)) {
            driver.batch(() -> text.chars().forEach(driver::write));
        }
    }

    static Trace trace(String text) throws IOException {
        return trace(text.getBytes(UTF_8));
    }

    static Trace trace(byte[] bytes) throws IOException {
        return Trace.read(new ByteArrayInputStream(bytes));
    }

    static CharacterEmulator replayed(Trace trace) throws IOException {
        CharacterEmulator emulator = Emulator.of(MODULE);
        trace.replay(emulator);
        return emulator;
    }

    /** The codes, or the dots. */
    static List<String> screen(Emulator emulator) {
        return emulator instanceof CharacterEmulator text
                ? text.codes()
                : emulator.glass().rows();
    }

    static String firstRow(Trace trace) throws IOException {
        return replayed(trace).text().get(0);
    }
}
