package dev.dotpanel.trace;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.trace.guess.Pulses;
import dev.dotpanel.trace.script.HexScript;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A recording to replay into an emulator, once: a VCD, an analyzer's CSV, a sigrok session or a hex script, detected
 * from its content.
 *
 * <p>Wires are matched to pins by their names, or else by how they behave, and the wiring follows from the wires. A
 * capture with no initialisation is taken to start late. To set any of these yourself, use the methods that return this
 * trace.
 */
public final class Trace {
    private final TraceOptions options = new TraceOptions();
    private final @Nullable CaptureReplay capture;
    private final String script;
    private final Progress progress;
    private boolean scriptRan;

    Trace(@Nullable CaptureReader reader, String script, Progress progress) {
        capture = reader == null ? null : new CaptureReplay(reader, options);
        this.script = script;
        this.progress = progress;
    }

    /**
     * Reads as far as the list of wires. A VCD or a CSV, gzipped or not, is read on as it is replayed and may be of any
     * size; a session may be 64 MB and a script 1 MB. The caller must close the stream.
     *
     * @throws IOException naming the line, if the content is none of these or is damaged
     */
    public static Trace read(InputStream in) throws IOException {
        return TraceFormats.read(in);
    }

    /** The pins that {@link #pin} accepts for a module: its own, then SCL and SDA, then a 74HC595's SER, SRCLK and RCLK. */
    public static List<String> pins(LcdModule module) {
        return List.copyOf(WireMap.pins(module).keySet());
    }

    /** The names of the recording's wires, a bit of a vector being {@code name[3]}. A script has none. */
    public List<String> wires() {
        return capture == null ? List.of() : List.copyOf(new WireList(capture.reader.wires()).names());
    }

    /**
     * The wire that each of the module's {@linkplain #pins pins} gets, leaving out those that get none. Until {@link
     * #module} or {@link #replay} has studied the traffic, it goes by the names alone.
     */
    public Map<String, String> mapping(LcdModule module) {
        return capture == null ? Map.of() : capture.map(module).mapping(WireMap.pins(module));
    }

    /**
     * The module that the recording names. Otherwise the traffic decides: the family, the chip selects, and the smallest
     * size that holds what is written. Call it before {@link #replay}.
     *
     * @throws IOException naming the line, if the file is damaged
     * @throws IllegalArgumentException naming the choices, if the wires cannot be told apart
     */
    public LcdModule module() throws IOException {
        return capture == null ? ModuleGuess.of(script, options.dataBits) : capture.module();
    }

    /** Whether the recording names its {@link #module}, as those of a {@link VcdRecorder} do. */
    public boolean namesModule() {
        return capture != null && capture.recordedModule() != null;
    }

    /** The time between samples, or 0 if the edges are exact. A CSV may not show it until it has been studied. */
    public long sampleNanos() {
        return capture == null ? 0 : capture.reader.sampleNanos();
    }

    /** Tells a listener, many times a second, how many bytes of the file have been dealt with. It may throw to cancel. */
    public Trace onProgress(LongConsumer listener) {
        progress.listener = listener;
        return this;
    }

    /**
     * Says which wire a pin is, or that it is tied {@code low} or {@code high}, or has {@code none}. The pin {@code D}
     * takes 4 or 8 bits of a vector, as {@code bus} or {@code port[7:4]}.
     */
    public Trace pin(String pin, String wire) {
        options.pins.put(pin, wire);
        return changed();
    }

    /** Says that the module's own pins were recorded, with 4 or 8 data wires in use. */
    public Trace parallel(int dataBits) {
        if (dataBits != 4 && dataBits != 8) {
            throw new IllegalArgumentException("A module has 4 or 8 data wires, not " + dataBits);
        }
        options.dataBits = dataBits;
        options.backpack = null;
        return changed();
    }

    /** Says that the wires to this backpack were recorded: SCL and SDA, or the three of a 74HC595. */
    public Trace backpack(Backpack backpack) {
        options.backpack = backpack;
        options.dataBits = 0;
        return changed();
    }

    /** Says which 7-bit address on the I2C bus is the display's. */
    public Trace address(int address) {
        if (address < 0 || address > 0x7F) {
            throw new IllegalArgumentException("An I2C address is 0x00 to 0x7F, not 0x" + Integer.toHexString(address));
        }
        options.address = address;
        return changed();
    }

    /** Says that the module was already running when the recording began, or that it had just been powered on. */
    public Trace startsLate(boolean late) {
        options.late = late;
        return this;
    }

    /** Says that the recording starts late, and whether its first pulse is the second half of a byte. */
    public Trace startsMidByte(boolean midByte) {
        options.midByte = midByte;
        return this;
    }

    /** Says that the recording starts late, with a character module in the mode for 1 or 2 lines. */
    public Trace startsWithLines(int lines) {
        if (lines != 1 && lines != 2) {
            throw new IllegalArgumentException("A controller has 1 or 2 lines, not " + lines);
        }
        options.lines = lines;
        return this;
    }

    /**
     * Plays the recording into an emulator that has just been made.
     *
     * @return remarks for the user on what was assumed or does not fit; mostly none
     * @throws IOException naming the line, if the rest of the file is damaged or cut off
     * @throws IllegalArgumentException naming the choices, if a wire is missing; or the line, if a script is wrong
     */
    public List<String> replay(Emulator emulator) throws IOException {
        if (scriptRan || (capture != null && capture.played)) {
            throw new IllegalStateException("A trace plays once; read it again");
        }
        LcdModule module = emulator.module();
        if (options.dataBits != 0 && options.dataBits < Family.of(module).dataBits()) {
            throw new IllegalArgumentException("the " + module.name() + " has no 4-bit mode; its wiring is parallel8");
        }
        return capture == null ? runScript(emulator) : capture.replay(emulator);
    }

    private List<String> runScript(Emulator emulator) {
        if (options.backpack != null || options.address >= 0 || !options.pins.isEmpty()) {
            throw new IllegalArgumentException("a hex script goes to the module's own pins, with no wires to choose");
        }
        scriptRan = true;
        options.start(emulator, Pulses.onPins(), options.dataBits == 0 ? 8 : options.dataBits);
        var watch = new Remarks(emulator);
        HexScript.run(script, emulator, options.dataBits, (line, nanos) -> {});
        return emulator.writes() == 0 ? List.of("The script writes nothing.") : watch.onSize();
    }

    private Trace changed() {
        if (capture != null) {
            capture.optionsChanged();
        }
        return this;
    }
}
