package dev.dotpanel.trace;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Expander;
import dev.dotpanel.wires.NeededWires;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plays a capture of the wires that lead to a backpack: SCL and SDA, or the three of a shift register. */
final class BackpackReplay {
    private BackpackReplay() {}

    /** The wires, as {@link WireMap} knows them, that lead to this backpack. */
    static int wires(Backpack backpack) {
        return backpack.chip().isOnI2c() ? WireMap.I2C : WireMap.SHIFT;
    }

    /**
     * Plays the capture into the emulator, and returns remarks on any guess that the user might not expect.
     *
     * @param masks what each of the capture's wires is. With no backpack chosen, SCL means I2C.
     * @param address the display's on the I2C bus, or -1 if it is not known
     * @throws IllegalArgumentException if there is no display in the capture, or the backpack cannot drive the module
     */
    static List<String> play(Capture capture, int[] masks, Emulator emulator, @Nullable Backpack chosen, int address)
            throws IOException {
        int present = 0;
        for (int mask : masks) {
            present |= mask;
        }
        int wires = chosen != null ? wires(chosen) : (present & WireMap.SCL) != 0 ? WireMap.I2C : WireMap.SHIFT;
        LcdModule module = emulator.module();
        List<Backpack> presets = chosen == null ? presets(module, wires) : List.of(chosen);
        if (presets.isEmpty()) {
            throw new IllegalArgumentException("no backpack with these wires can drive the " + module.name());
        }
        int lacking = NeededWires.lacking(presets.get(0), module);
        if (lacking != 0) {
            throw new IllegalArgumentException("the backpack " + presets.get(0) + " has no "
                    + NeededWires.names(lacking) + ", which the " + module.name() + " needs");
        }
        int[] kept = masks.clone();
        for (int i = 0; i < kept.length; i++) {
            kept[i] &= wires;
        }
        return wires == WireMap.I2C
                ? playI2c(
                        capture, kept, emulator, new BackpackFinder(emulator, presets, address, capture.sampleNanos()))
                : playShifts(capture, kept, emulator, presets.get(0));
    }

    private static List<String> playI2c(Capture capture, int[] masks, Emulator emulator, BackpackFinder finder)
            throws IOException {
        var decoder = new I2cDecoder(finder);
        long[] end = {0};
        capture.play(masks, (nanos, levels, floating) -> {
            int high = levels | floating;
            decoder.at(nanos, (high & WireMap.SCL) != 0, (high & WireMap.SDA) != 0);
            end[0] = nanos;
        });
        List<String> remarks = finder.finish();
        emulator.advanceTo(end[0]);
        return remarks;
    }

    private static List<String> playShifts(Capture capture, int[] masks, Emulator emulator, Backpack backpack)
            throws IOException {
        Expander expander = emulator.expander(backpack);
        capture.play(masks, (nanos, levels, floating) -> expander.shift(nanos, levels / WireMap.SER));
        if (emulator.writes() == 0) {
            throw new IllegalArgumentException("nothing is written through the backpack " + backpack
                    + "; check which wires are SER, SRCLK and RCLK");
        }
        return List.of();
    }

    /** The module's usual backpacks, then any other that has the wires to drive it. */
    private static List<Backpack> presets(LcdModule module, int wires) {
        var presets = new ArrayList<>(NeededWires.backpacks(module));
        for (Backpack preset : Backpack.all()) {
            if (!presets.contains(preset) && NeededWires.lacking(preset, module) == 0) {
                presets.add(preset);
            }
        }
        presets.removeIf(preset -> wires(preset) != wires);
        return presets;
    }
}
