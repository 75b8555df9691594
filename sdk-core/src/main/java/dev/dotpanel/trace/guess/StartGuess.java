package dev.dotpanel.trace.guess;

import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.emulator.LateStart;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.instruction.Hd61202;
import dev.dotpanel.instruction.Ks0066;
import dev.dotpanel.instruction.Wires;
import java.util.HashSet;

/** Tells whether a capture begins with the initialisation, and if not, what state the module was in. */
public final class StartGuess {
    private static final int OPERATION = Wires.RS | Wires.RW;

    /** Traffic that makes this much more sense with the data wires reversed is no accident, in bits. */
    private static final float REVERSED_MARGIN = 40;

    private static final int WAKE_UP = Ks0066.FUNCTION_SET | Ks0066.EIGHT_BIT;
    private static final int OPENING = 8;
    private static final float QUIET_MICROS = 1000;

    private StartGuess() {}

    /**
     * Whether the pulses begin with an initialisation, even one that is faulty or sent on reversed wires.
     *
     * @param dataBits 4 or 8, or 0 if the wiring does not say
     */
    public static boolean isFromPowerOn(LcdModule module, Pulses pins, int dataBits) {
        return pins.isEmpty()
                || Family.choose(
                        module,
                        character -> anyInitialises(character, pins, dataBits),
                        graphic -> setsUp(graphic, pins) || setsUp(graphic, reversed(pins, 8)));
    }

    /** The likeliest state of a module that was already running. */
    public static LateStart state(LcdModule module, Pulses pins, int dataBits) {
        return Family.choose(module, character -> state(character, pins, dataBits), graphic -> new LateStart(8, 1, 0));
    }

    /** Whether a character module's traffic makes far more sense with its data wires reversed. */
    public static boolean seemsReversed(Pulses pins, int dataBits) {
        Bus bus = dataBits == 4 ? Bus.CHARACTER_4 : Bus.CHARACTER_8;
        Pulses first = pins.where(Wires.E);
        return bus.cost(reversed(first, dataBits), Traffic.EITHER_HALF) + REVERSED_MARGIN
                < bus.cost(first, Traffic.EITHER_HALF);
    }

    private static boolean anyInitialises(CharacterModule module, Pulses pins, int dataBits) {
        int untilData = 0;
        while (untilData < pins.count && (pins.levels[untilData] & OPERATION) != Wires.RS) {
            untilData++;
        }
        if (pins.count == 1 && (pins.levels[0] & (OPERATION | Wires.HIGH_NIBBLE)) == WAKE_UP) {
            return true;
        }
        int width = width(pins.where(Wires.E), dataBits);
        for (int controller = 0; controller < module.controllers(); controller++) {
            Pulses own = pins.map(untilData, levels -> levels).where(Wires.E << controller);
            if (initialises(own, width) || opensReversed(own)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether one controller's pulses initialise it before they write data. On a 4-bit bus, half of an address can pass
     * for a Function Set, so it takes two in a row, or one at the very start that other settings follow.
     */
    static boolean initialises(Pulses pins, int dataBits) {
        boolean eightBit = true;
        boolean afterFunctionSet = false;
        boolean opensWithOne = false;
        int settings = 0;
        int half = -1;
        for (int i = 0, bytes = 0; i < pins.count && (pins.levels[i] & OPERATION) != Wires.RS; i++) {
            int code = pins.levels[i] & Wires.DATA;
            if ((pins.levels[i] & Wires.RW) != 0) {
                continue;
            } else if (!eightBit && half < 0) {
                half = code & Wires.HIGH_NIBBLE;
                continue;
            }
            code = eightBit ? code : half | code >> 4;
            half = -1;
            boolean functionSet = Integer.highestOneBit(code) == Ks0066.FUNCTION_SET;
            opensWithOne |= bytes++ == 0 && functionSet;
            settings |= code < Ks0066.SHIFT ? Integer.highestOneBit(code) & ~Ks0066.HOME : 0;
            if ((functionSet && (afterFunctionSet || dataBits == 8))
                    || (opensWithOne && Integer.bitCount(settings) > 1)) {
                return true;
            }
            eightBit = functionSet ? (code & Ks0066.EIGHT_BIT) != 0 : eightBit;
            afterFunctionSet = functionSet;
        }
        return false;
    }

    /** 38 reversed is 1C, a shift that a running program may well send; so Display On must follow, reversed too. */
    private static boolean opensReversed(Pulses pins) {
        var nibbles = new StringBuilder();
        boolean switchesOn = false;
        for (int i = 0; i < Math.min(pins.count, OPENING); i++) {
            int code = Wires.reversed(pins.levels[i]);
            nibbles.append(Character.forDigit(code & 15, 16));
            switchesOn |= i > 0 && (code & 0xFC) == (Ks0066.DISPLAY_CONTROL | Ks0066.DISPLAY_ON);
        }
        return Ks0066.selectsFourBits(nibbles.toString()) || (switchesOn && Wires.reversed(pins.levels[0]) >> 4 == 3);
    }

    private static Pulses reversed(Pulses pins, int dataBits) {
        return pins.map(
                Integer.MAX_VALUE,
                levels -> (levels & ~Wires.DATA)
                        | (dataBits == 8
                                ? Wires.reversed(levels)
                                : (Wires.reversed(levels) << 4 | (levels & 0x0F)) & Wires.DATA));
    }

    private static int width(Pulses pins, int dataBits) {
        if (dataBits != 0) {
            return dataBits;
        }
        float narrow = Math.min(Bus.CHARACTER_4.cost(pins, 0), Bus.CHARACTER_4.cost(pins, 1));
        return narrow < Bus.CHARACTER_8.cost(pins, 0) ? 4 : 8;
    }

    private static LateStart state(CharacterModule module, Pulses pins, int dataBits) {
        Pulses upper = pins.where(Wires.E);
        int width = width(upper.isEmpty() ? pins : upper, dataBits);
        int midByte = 0;
        for (int controller = 0; width == 4 && controller < module.controllers(); controller++) {
            Pulses own = untilRestart(pins.where(Wires.E << controller));
            midByte |= Bus.CHARACTER_4.cost(own, 1) < Bus.CHARACTER_4.cost(own, 0) ? 1 << controller : 0;
        }
        return new LateStart(width, lines(module, upper, width, midByte & 1), midByte);
    }

    /** A host that restarts may do so in the middle of a byte, so what follows says nothing of the halves before. */
    private static Pulses untilRestart(Pulses pins) {
        int threes = 0;
        for (int i = 0; i < pins.count; i++) {
            threes = (pins.levels[i] & (OPERATION | Wires.HIGH_NIBBLE)) == WAKE_UP ? threes + 1 : 0;
            if (threes == 3) {
                return pins.map(i - 2, levels -> levels);
            }
        }
        return pins;
    }

    /** The mode that the glass is built for, unless several addresses exist only in the other. */
    private static int lines(CharacterModule module, Pulses pins, int width, int skipped) {
        Traffic traffic = (width == 4 ? Bus.CHARACTER_4 : Bus.CHARACTER_8).decode(pins, skipped);
        int usual = module.lines();
        int other = usual == 1 ? 2 : 1;
        var onlyInOther = new HashSet<Integer>();
        boolean anyOnlyInUsual = false;
        for (int i = 0; i < traffic.count; i++) {
            int address = traffic.values[i] - Ks0066.SET_DD_ADDRESS;
            if (traffic.kinds[i] == Traffic.INSTRUCTION && address >= 0) {
                boolean inUsual = Ks0066.valid(address, usual) == address;
                boolean inOther = Ks0066.valid(address, other) == address;
                anyOnlyInUsual |= inUsual && !inOther;
                if (inOther && !inUsual) {
                    onlyInOther.add(address);
                }
            }
        }
        return onlyInOther.size() > 1 && !anyOnlyInUsual ? other : usual;
    }

    /**
     * Whether a graphic module is reset, or each controller is set up before it is written to, or the first thing done is
     * to clear all of the RAM.
     */
    static boolean setsUp(GraphicModule module, Pulses pins) {
        int switched = 0;
        int unscrolled = 0;
        int written = 0;
        int bytes = 0;
        int zeros = 0;
        boolean clearing = true;
        // Some libraries send start line 0 with every address, so it counts only at the outset, and only once.
        boolean startLineCounts = pins.micros[0] > QUIET_MICROS || firstInstruction(pins) == Hd61202.SET_START_LINE;
        for (int i = 0; i < pins.count; i++) {
            int levels = pins.levels[i];
            int selected = module.select().selected(levels >> Wires.SELECT_SHIFT);
            int code = (levels & OPERATION) == 0 ? levels & Wires.DATA : -1;
            if ((levels & OPERATION) == Wires.RS) {
                written |= selected;
                bytes++;
                clearing &= (levels & Wires.DATA) == 0;
                zeros += clearing ? Integer.bitCount(selected) : 0;
            } else if (code == Hd61202.DISPLAY_ON || code == Hd61202.DISPLAY_OFF) {
                switched |= selected & ~written;
            } else if (code == Hd61202.SET_START_LINE) {
                startLineCounts &= (selected & written) == 0;
                unscrolled |= selected & ~written;
            }
        }
        int setUp = switched | (startLineCounts && bytes >= Hd61202.COLUMNS ? unscrolled : 0);
        boolean clearsAll = zeros >= module.controllers() * Hd61202.PAGES * Hd61202.COLUMNS;
        return (pins.lowAtFirst & Wires.RST) != 0 || (setUp != 0 && (written & ~setUp) == 0) || clearsAll;
    }

    private static int firstInstruction(Pulses pins) {
        for (int i = 0; i < pins.count; i++) {
            if ((pins.levels[i] & Wires.RW) == 0) {
                return pins.levels[i] & (Wires.RS | Wires.DATA);
            }
        }
        return -1;
    }
}
