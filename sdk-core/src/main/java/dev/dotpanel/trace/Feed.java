package dev.dotpanel.trace;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.instruction.Wires;
import dev.dotpanel.trace.guess.Pulses;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a capture's wires lead to a module: to its own pins, or to a backpack.
 *
 * @param module null while it is not known
 * @param dataBits 4 or 8 if the user said so, else 0
 * @param backpack the one that the user named
 * @param address the I2C address that the user named, or -1
 */
record Feed(
        WireMap map,
        @Nullable LcdModule module,
        int dataBits,
        @Nullable Backpack backpack,
        int address) {
    static final int LOW_NIBBLE = Wires.DATA & ~Wires.HIGH_NIBBLE;

    /** The wires that lead to a backpack, or 0 if the module's own pins were recorded. */
    int backpackWires() {
        int pins = neededPins(false);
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

    /** Whether D0 to D3 were recorded. */
    boolean isWide() {
        // An analyzer's spare channel called D3 makes no 8-bit bus, once its neighbours have been given other uses.
        return dataBits == 0
                ? (map.present & LOW_NIBBLE) == LOW_NIBBLE
                        || (map.present & LOW_NIBBLE & (map.given == 0 ? -1 : map.given)) != 0
                : dataBits == 8;
    }

    /** The width of the bus if the wires settle it, else 0. */
    int knownBits() {
        return backpackWires() != 0 ? 0 : isWide() ? dataBits : 4;
    }

    /** The wires without which nothing can be played. One controller may have its select tied. */
    int needed() {
        int toBackpack = backpackWires();
        boolean alone = module != null && module.controllers() == 1;
        return toBackpack != 0 ? toBackpack : neededPins(isWide()) & (alone ? ~Wires.SELECTS : -1);
    }

    /** The wires that are played if they are there. */
    int used() {
        int toBackpack = backpackWires();
        if (toBackpack != 0) {
            return toBackpack;
        }
        return neededPins(isWide())
                | (module == null
                        ? WireMap.ANY_MODULE & ~Wires.DATA
                        : Family.of(module).optionalWires());
    }

    /** Whether each needed pin has a wire, and no pin in use could be either of two. */
    boolean isComplete() {
        return (needed() & ~map.present) == 0 && !map.isAmbiguous(module == null ? needed() : used());
    }

    /** Throws unless it {@linkplain #isComplete is complete}. */
    void require() {
        String user = backpackWires() != 0 ? "a backpack" : module == null ? "a display" : "the " + module.name();
        map.require(needed(), module == null ? needed() : used(), user);
    }

    Feed to(@Nullable LcdModule other) {
        return new Feed(map, other, dataBits, backpack, address);
    }

    /** Plays a capture into an emulator, and returns any remarks on the backpack. */
    List<String> play(Capture capture, Emulator emulator) throws IOException {
        int[] masks = map.masks(used());
        if (backpackWires() != 0) {
            return BackpackReplay.play(capture, masks, emulator, backpack, address);
        }
        int resting = Wires.IDLE | LOW_NIBBLE | (Family.of(emulator.module()).selecting(1) & Wires.SELECTS);
        int tied = (resting & ~(map.present & used())) | map.tiedHigh;
        boolean[] begun = {false};
        capture.play(masks, (nanos, levels, floating) -> {
            if (!begun[0] && nanos > 0) {
                emulator.drive(0, levels | tied, floating);
            }
            begun[0] = true;
            emulator.drive(nanos, levels | tied, floating);
        });
        return List.of();
    }

    /** The pulses that a capture's opening makes on the pins of a module like this one. */
    Pulses pulses(Capture opening, LcdModule probe) throws IOException {
        Pulses pulses = Pulses.onPins();
        play(opening, Rehearsal.listening(probe, opening.sampleNanos(), pulses));
        return pulses;
    }

    private int neededPins(boolean wide) {
        return module != null
                ? Family.of(module).neededWires(wide)
                : Wires.RS | Wires.E | (wide ? Wires.DATA : Wires.HIGH_NIBBLE);
    }
}
