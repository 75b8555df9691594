package dev.dotpanel.trace;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.instruction.Wires;
import dev.dotpanel.trace.script.HexScript;
import dev.dotpanel.wires.NeededWires;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A recording to replay into an emulator, once: a VCD, a sigrok session or a hex script, told apart by content.
 *
 * <p>Wires are matched to pins by their names and the usual aliases, and the wiring follows from the wires present. The
 * methods that return this trace overrule either.
 */
public final class Trace {
    private static final int LOW_NIBBLE = Wires.DATA & ~Wires.HIGH_NIBBLE;

    private final @Nullable Capture capture;
    private final String script;
    private final Map<String, String> choices = new LinkedHashMap<>();
    private int dataBits;
    private @Nullable Backpack backpack;
    private int address = -1;
    private boolean replayed;

    Trace(@Nullable Capture capture, String script) {
        this.capture = capture;
        this.script = script;
    }

    /**
     * Reads as far as the list of wires. A VCD, gzipped or not, is read on as it is replayed and may be of any size; a
     * session may be 64 MB and a script 1 MB. The stream stays the caller's to close.
     *
     * @throws IOException naming the line, if the content is none of the three or is damaged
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
        return capture == null ? List.of() : List.copyOf(WireMap.names(capture.wires()));
    }

    /** The wire that each of the module's {@linkplain #pins pins} would get, leaving out those that would get none. */
    public Map<String, String> mapping(LcdModule module) {
        var mapping = new LinkedHashMap<String, String>();
        if (capture != null) {
            int[] masks = new WireMap(capture.wires(), module, choices).masks;
            List<String> names = wires();
            WireMap.pins(module).forEach((pin, mask) -> {
                for (int i = 0; i < masks.length; i++) {
                    if ((masks[i] & mask) != 0) {
                        mapping.put(pin, names.get(i));
                    }
                }
            });
        }
        return mapping;
    }

    /**
     * Says which wire a pin is, or that it is tied {@code low} or {@code high}, or has {@code none}. The pin {@code D}
     * takes 4 or 8 bits of a vector, as {@code bus} or {@code port[7:4]}.
     */
    public Trace pin(String pin, String wire) {
        choices.put(pin, wire);
        return this;
    }

    /** Says that the module's own pins were recorded, with 4 or 8 data wires in use. */
    public Trace parallel(int dataBits) {
        if (dataBits != 4 && dataBits != 8) {
            throw new IllegalArgumentException("A module has 4 or 8 data wires, not " + dataBits);
        }
        this.dataBits = dataBits;
        backpack = null;
        return this;
    }

    /** Says that the wires to this backpack were recorded: SCL and SDA, or the three of a 74HC595. */
    public Trace backpack(Backpack backpack) {
        this.backpack = backpack;
        dataBits = 0;
        return this;
    }

    /** Says which 7-bit address on the I2C bus is the display's. */
    public Trace address(int address) {
        if (address < 0 || address > 0x7F) {
            throw new IllegalArgumentException("An I2C address has 7 bits, unlike 0x" + Integer.toHexString(address));
        }
        this.address = address;
        return this;
    }

    /**
     * Plays the recording into an emulator that has just been made.
     *
     * @return remarks for the user on anything unusual that was inferred; mostly none
     * @throws IOException naming the line, if the rest of the file is damaged or cut off
     * @throws IllegalArgumentException naming the choices, if a wire is missing; or the line, if a script is wrong
     */
    public List<String> replay(Emulator emulator) throws IOException {
        if (replayed) {
            throw new IllegalStateException("A trace plays once; read it again");
        }
        LcdModule module = emulator.module();
        if (dataBits == 4 && module instanceof GraphicModule) {
            throw new IllegalArgumentException("the " + module.name() + " has no 4-bit mode; its wiring is parallel8");
        }
        if (capture == null) {
            if (backpack != null || address >= 0 || !choices.isEmpty()) {
                throw new IllegalArgumentException(
                        "a hex script goes to the module's own pins, with no wires to choose");
            }
            replayed = true;
            HexScript.run(script, emulator, dataBits, (line, nanos) -> {});
            return emulator.writes() == 0 ? List.of("The script writes nothing.") : List.of();
        }
        var map = new WireMap(capture.wires(), module, choices);
        emulator.treatAsCapture(capture.sampleNanos());
        var remarks = new ArrayList<String>();
        int toBackpack = backpackWires(map, module);
        if (toBackpack != 0) {
            map.require(toBackpack, toBackpack, "a backpack");
            replayed = true;
            remarks.addAll(BackpackReplay.play(capture, only(toBackpack, map.masks), emulator, backpack, address));
        } else {
            replayPins(capture, map, emulator);
            if (emulator.writes() == 0) {
                remarks.add("Nothing is written in this capture. Check which wires are E, RW and any chip selects.");
            }
        }
        if (capture.endsAbruptly()) {
            remarks.add("The last line has no line end, so the file may be cut off.");
        }
        return List.copyOf(remarks);
    }

    /** The wires that lead to a backpack, or 0 if the module's own pins were recorded. */
    private int backpackWires(WireMap map, LcdModule module) {
        int pins = NeededWires.of(module, false);
        if (dataBits != 0) {
            return 0;
        } else if (backpack != null) {
            return BackpackReplay.wires(backpack);
        } else if (address >= 0 || (map.given & WireMap.I2C) != 0) {
            return WireMap.I2C;
        } else if ((map.given & WireMap.SHIFT) != 0) {
            return WireMap.SHIFT;
        } else if ((map.present & pins) == pins) {
            return 0;
        } else if ((map.present & WireMap.SHIFT) == WireMap.SHIFT) {
            return WireMap.SHIFT;
        }
        int i2c = map.present & WireMap.I2C;
        return i2c == WireMap.I2C || (i2c != 0 && (map.present & Wires.E) == 0) ? WireMap.I2C : 0;
    }

    private void replayPins(Capture capture, WireMap map, Emulator emulator) throws IOException {
        LcdModule module = emulator.module();
        // An analyser's spare channel called D3 makes no 8-bit bus, once its neighbours have been given other uses.
        boolean wide = dataBits == 0
                ? (map.present & LOW_NIBBLE) == LOW_NIBBLE
                        || (map.present & LOW_NIBBLE & (map.given == 0 ? -1 : map.given)) != 0
                : dataBits == 8;
        int needed = NeededWires.of(module, wide);
        int used = needed | NeededWires.optional(module);
        int resting = Wires.IDLE | LOW_NIBBLE;
        if (module instanceof GraphicModule graphic && module.controllers() == 1) {
            needed &= ~Wires.SELECTS;
            resting |= graphic.select().levels(1) << Wires.SELECT_SHIFT;
        }
        map.require(needed, used, "the " + module.name());
        int tied = (resting & ~(map.present & used)) | map.tiedHigh;
        boolean[] begun = {false};
        replayed = true;
        capture.play(only(used, map.masks), (nanos, levels, floating) -> {
            if (!begun[0] && nanos > 0) {
                emulator.drive(0, levels | tied, floating);
            }
            begun[0] = true;
            emulator.drive(nanos, levels | tied, floating);
        });
    }

    private static int[] only(int pins, int[] masks) {
        int[] kept = masks.clone();
        for (int i = 0; i < kept.length; i++) {
            kept[i] &= pins;
        }
        return kept;
    }
}
