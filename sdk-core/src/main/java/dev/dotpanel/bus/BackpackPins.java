package dev.dotpanel.bus;

import dev.dotpanel.input.Key;
import dev.dotpanel.instruction.Wires;
import java.util.EnumSet;
import java.util.Set;

/** A module's wires behind a backpack, made to look like plain pins. Each kind of chip has one subclass. */
abstract class BackpackPins implements PinPort {
    private static final Pin[] PINS = Pin.values();

    final Backpack backpack;

    /** The chip's bits that have a button on them. */
    final int buttons;

    private final int[] bitOf = new int[PINS.length];
    private final int inverted;

    BackpackPins(Backpack backpack) {
        this.backpack = backpack;
        int low = 0;
        for (int i = 0; i < PINS.length; i++) {
            Pin pin = PINS[i];
            int bit = backpack.bit(pin == Pin.E2 && backpack.bit(pin) < 0 ? Pin.RW : pin);
            bitOf[i] = bit < 0 ? 0 : 1 << bit;
            low |= backpack.isInverted(pin) ? pin.mask() : 0;
        }
        inverted = low;
        int inputs = 0;
        for (Key key : Key.values()) {
            inputs |= backpack.bit(key) < 0 ? 0 : 1 << backpack.bit(key);
        }
        buttons = inputs;
    }

    static BackpackPins of(Backpack backpack, I2cPort i2c) {
        var batch = new I2cBatch(i2c, backpack.speed());
        Backpack timed = backpack.speed() == batch.fastestHertz
                ? backpack
                : backpack.withSpeed(Math.min(batch.fastestHertz, Backpack.FASTEST_HERTZ));
        return switch (backpack.chip()) {
            case PCF8574, HC595 -> new Pcf8574Pins(timed, batch); // to both, a byte is the outputs
            case AIP31068 -> new Aip31068Pins(timed, batch);
            case MCP23008, MCP23017 -> new McpPins(timed, batch);
        };
    }

    @Override
    public final boolean has(Pin pin) {
        return backpack.bit(pin) >= 0;
    }

    /** The buttons that are down. Safe from any thread. */
    final Set<Key> readButtons() {
        Set<Key> down = EnumSet.noneOf(Key.class);
        int inputs = buttons == 0 ? -1 : buttonLevels();
        for (Key key : Key.values()) {
            int bit = backpack.bit(key);
            if (bit >= 0 && (inputs >> bit & 1) == 0) {
                down.add(key);
            }
        }
        return down;
    }

    /** The chip's inputs, a pressed button being low. */
    int buttonLevels() {
        return -1;
    }

    /** The chip's outputs for these levels. A PCF8574 reads only the pins that it holds high, so inputs are raised. */
    final int outputs(int levels) {
        int released = (levels & Wires.RW) != 0 ? Wires.DATA : 0;
        return bits((levels | released) ^ inverted) | buttons;
    }

    /** The levels of the wires when the chip's pins are as given. */
    final int levels(int bits) {
        int levels = 0;
        for (int i = 0; i < bitOf.length; i++) {
            levels |= (bits & bitOf[i]) != 0 ? 1 << i : 0;
        }
        return levels ^ inverted;
    }

    /** The chip's bits that these wires are on. */
    final int bits(int wires) {
        int bits = 0;
        for (int i = 0; i < bitOf.length; i++) {
            bits |= (wires >> i & 1) != 0 ? bitOf[i] : 0;
        }
        return bits;
    }
}
