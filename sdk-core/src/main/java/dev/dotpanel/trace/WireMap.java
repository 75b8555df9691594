package dev.dotpanel.trace;

import dev.dotpanel.bus.Pin;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.instruction.Wires;
import dev.dotpanel.trace.Capture.Wire;
import dev.dotpanel.wires.NeededWires;
import dev.dotpanel.wires.WireName;
import dev.dotpanel.wires.WireQuestion;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which wire of a recording is which pin of a module: what the user said, and for the rest what the names suggest. */
final class WireMap {
    static final int SCL = 1 << 28;
    static final int SDA = 1 << 29;
    static final int I2C = SCL | SDA;

    /** A shift register's wires, in the order of {@code ShiftPort}'s. */
    static final int SER = 1 << 25;

    static final int SRCLK = SER << 1;
    static final int RCLK = SER << 2;
    static final int SHIFT = SER | SRCLK | RCLK;

    /** The names of the wires that lead to a backpack, from SER's bit up. */
    static final List<String> BACKPACK_WIRES = List.of("SER", "SRCLK", "RCLK", "SCL", "SDA");

    /** The pins that some module has. */
    static final int ANY_MODULE = Wires.DATA | Wires.ADDRESS | Wires.ENABLES | Wires.RST;

    /** The scope in which most of the names fit. */
    final String home;

    /** Pins that have a wire, or that the user tied. */
    int present;

    int tiedHigh;

    /** Pins that the user named. */
    int given;

    /** Pins whose wires were found from how they behave, and not by their names. */
    int found;

    /** Those of them for which another wire is nearly as likely. */
    private int doubtful;

    /** For each wire of the recording, the pins that it is. */
    private final int[] masks;

    private final WireList list;
    private final Map<Integer, List<Integer>> ambiguous = new LinkedHashMap<>();

    /** Without a module, the pins of any are looked for. */
    WireMap(List<Wire> wires, @Nullable LcdModule module, Map<String, String> choices) {
        list = new WireList(wires);
        masks = new int[wires.size()];
        Map<String, Integer> pins = pins(module);
        choices.forEach((pin, wire) -> choose(pins, pin, wire));
        Set<Integer> taken = new HashSet<>();
        for (int i = 0; i < masks.length; i++) {
            if (masks[i] != 0) {
                taken.add(wires.get(i).signal());
            }
        }
        var guesses = new WireGuesses(
                wires, pins, taken, module == null || Family.of(module).dataBits() == 4);
        home = guesses.home;
        for (int mask : pins.values()) {
            List<Integer> best = (given & mask) == 0 ? guesses.best(mask) : List.of();
            if (best.size() == 1) {
                connect(best.get(0), mask);
            } else if (best.size() > 1) {
                ambiguous.put(mask, best);
            }
        }
    }

    /** The names and masks of the pins that a recording of this module can have. */
    static Map<String, Integer> pins(@Nullable LcdModule module) {
        int all = module == null ? ANY_MODULE : Family.of(module).wires();
        var pins = new LinkedHashMap<String, Integer>();
        for (int group : new int[] {all & ~0xFF, 0xFF}) {
            for (Pin pin : Pin.values()) {
                if ((group & pin.mask()) != 0) {
                    pins.put(pin.name(), pin.mask());
                }
            }
        }
        pins.put("SCL", SCL);
        pins.put("SDA", SDA);
        pins.put("SER", SER);
        pins.put("SRCLK", SRCLK);
        pins.put("RCLK", RCLK);
        return pins;
    }

    /** For each wire of the recording, those of these pins that it is. */
    int[] masks(int pins) {
        int[] kept = masks.clone();
        for (int i = 0; i < kept.length; i++) {
            kept[i] &= pins;
        }
        return kept;
    }

    /** Whether the wire at this position is a pin. */
    boolean hasUseFor(int position) {
        return masks[position] != 0;
    }

    /** The name of the wire that each of these pins has. */
    Map<String, String> mapping(Map<String, Integer> pins) {
        var mapping = new LinkedHashMap<String, String>();
        List<String> names = list.names();
        pins.forEach((pin, mask) -> {
            for (int i = 0; i < masks.length; i++) {
                if ((masks[i] & mask) != 0) {
                    mapping.put(pin, names.get(i));
                }
            }
        });
        return mapping;
    }

    /** The argument of {@code --pin} that gives this map. */
    String option() {
        var parts = new ArrayList<String>();
        mapping(pins(null)).forEach((pin, wire) -> parts.add(pin + "=" + wire));
        String option = String.join(",", parts);
        boolean plain = option.chars().allMatch(c -> Character.isLetterOrDigit(c) || "=,._-".indexOf(c) >= 0);
        return plain ? option : '"' + option + '"';
    }

    /** Takes, for each pin that the user did not name, the wire at this position; none where that is -1. */
    void replaceGuesses(int[] positions, int inDoubt) {
        int[] named = masks(-1);
        System.arraycopy(masks(given), 0, masks, 0, masks.length);
        present &= given;
        ambiguous.clear();
        for (int pin = 0; pin < positions.length; pin++) {
            if (positions[pin] >= 0 && (given >>> pin & 1) == 0) {
                connect(positions[pin], 1 << pin);
                found |= 1 << pin & ~named[positions[pin]];
            }
        }
        doubtful = inDoubt & ~given;
    }

    /** Whether any of these pins could be either of two wires. */
    boolean isAmbiguous(int pins) {
        return doubtful != 0 || ambiguous.keySet().stream().anyMatch(mask -> (mask & pins) != 0);
    }

    /** Throws unless each needed pin has a wire, and no pin in use could be either of two. */
    void require(int needed, int used, String user) {
        if (doubtful != 0) {
            throw new WireQuestion(
                    "the capture does not show clearly which wires are " + pinNames(doubtful),
                    "say so with --pin. The most likely is --pin " + option());
        }
        ambiguous.forEach((mask, candidates) -> {
            if ((mask & used) != 0) {
                throw new WireQuestion(
                        pinNames(mask) + " could be any of " + list.paths(candidates),
                        "choose with --pin " + pinNames(mask) + "=WIRE");
            }
        });
        int missing = needed & ~present;
        if (missing != 0) {
            throw new WireQuestion(
                    "no wire for " + pinNames(missing) + ", which " + user + " needs",
                    "name " + (Integer.bitCount(missing) == 1 ? "it" : "each") + " with --pin "
                            + pinNames(Integer.lowestOneBit(missing)) + "=WIRE. " + list.choices());
        }
    }

    private void choose(Map<String, Integer> pins, String pin, String wire) {
        WireName meaning = WireName.of(pin);
        String name = meaning == null ? pin : meaning.canonical();
        if (name.equals("D")) {
            chooseBus(wire);
            return;
        }
        Integer mask = pins.get(name);
        if (mask == null) {
            throw new IllegalArgumentException(
                    "the module has no pin '" + pin + "'; its pins are " + String.join(", ", pins.keySet()));
        }
        given |= mask;
        List<Integer> found = list.find(wire, false);
        if (found.size() > 1) {
            throw new IllegalArgumentException("'" + wire + "' could be any of " + list.paths(found));
        } else if (found.size() == 1) {
            connect(found.get(0), mask);
            return;
        }
        switch (wire.toLowerCase(Locale.ROOT)) {
            case "none" -> {}
            case "low" -> present |= mask;
            case "high" -> {
                present |= mask;
                tiedHigh |= mask;
            }
            default -> throw new IllegalArgumentException("there is no wire '" + wire + "'. " + list.choices());
        }
    }

    private void chooseBus(String vector) {
        List<Integer> bits = list.bitsOf(vector);
        if (bits.size() != 4 && bits.size() != 8) {
            throw new IllegalArgumentException("there is no vector '" + vector + "' of 4 or 8 bits. " + list.choices());
        }
        given |= 0xFF;
        bits.sort((a, b) -> list.wires().get(a).index() - list.wires().get(b).index());
        for (int i = 0; i < bits.size(); i++) {
            connect(bits.get(i), 1 << (8 - bits.size() + i));
        }
    }

    private void connect(int wire, int mask) {
        masks[wire] |= mask;
        present |= mask;
    }

    private static String pinNames(int mask) {
        var names = new ArrayList<String>();
        for (int i = 0; i < BACKPACK_WIRES.size(); i++) {
            if ((mask & SER << i) != 0) {
                names.add(BACKPACK_WIRES.get(i));
            }
        }
        return names.isEmpty() ? NeededWires.names(mask) : String.join(", ", names);
    }
}
