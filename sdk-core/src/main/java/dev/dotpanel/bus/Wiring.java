package dev.dotpanel.bus;

import dev.dotpanel.catalog.BusTiming;
import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keys;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a module is connected to a port, and the options for driving it. The {@code with} methods return copies that
 * share the port, which is closed with the display or driver opened on it.
 *
 * <p>By default a wiring never reads: a module that sends 5 V to a Raspberry Pi's 3.3 V pins can damage them.
 */
public final class Wiring {
    private final Port port;
    private final PinPort pins;
    private final int dataBits;

    // Set only on a copy that nobody has seen yet.
    private Keys keys = new Keys();
    private boolean reads;
    private boolean polls;
    private int oscillator;
    private @Nullable BusTiming timing;

    private Wiring(Port port, PinPort pins, int dataBits) {
        this.port = Objects.requireNonNull(port, "port");
        this.pins = pins;
        this.dataBits = dataBits;
    }

    /** All eight data wires on pins, as a graphic module needs. */
    public static Wiring parallel8(PinPort pins) {
        return new Wiring(pins, pins, 8);
    }

    /** A character module with only D4 to D7 on pins. */
    public static Wiring parallel4(PinPort pins) {
        return new Wiring(pins, pins, 4);
    }

    /** A character module behind the common PCF8574 backpack, at the port's clock or else at 100 kHz. */
    public static Wiring pcf8574(I2cPort i2c) {
        return backpack(Backpack.PCF8574, i2c);
    }

    /** A module behind any I2C backpack. Waits are timed by the port's clock or the backpack's, whichever is faster. */
    public static Wiring backpack(Backpack backpack, I2cPort i2c) {
        return new Wiring(i2c, BackpackPins.of(backpack, i2c), dataBits(backpack));
    }

    /**
     * A character module behind a 74HC595, such as {@link Backpack#ADAFRUIT_292_SPI}.
     *
     * @throws IllegalArgumentException if the backpack has another chip, or something that would have to be read
     */
    public static Wiring shiftRegister(Backpack backpack, ShiftPort port) {
        return new Wiring(port, new Hc595Pins(backpack, port), dataBits(backpack));
    }

    private static int dataBits(Backpack backpack) {
        for (Pin pin : new Pin[] {Pin.D0, Pin.D1, Pin.D2, Pin.D3}) {
            if (backpack.bit(pin) >= 0) {
                return 8;
            }
        }
        return 4;
    }

    /** This wiring with reads allowed, so that RAM can be verified. RW must be connected, and the levels safe. */
    public Wiring withReads() {
        Wiring copy = copy();
        copy.reads = true;
        return copy;
    }

    /** This wiring with reads allowed, which polls the busy flag instead of waiting for the longest possible time. */
    public Wiring withPolling() {
        Wiring copy = withReads();
        copy.polls = true;
        return copy;
    }

    /** This wiring with waits that are long enough for this controller clock. Use it for a slow or a fast chip. */
    public Wiring withOscillator(int hertz) {
        if (hertz < 10_000 || hertz > 10_000_000) {
            throw new IllegalArgumentException("A controller's clock is 10000 to 10000000 Hz, not " + hertz);
        }
        Wiring copy = copy();
        copy.oscillator = hertz;
        return copy;
    }

    /** This wiring with other bus timing than the driver's own cautious choice. */
    public Wiring withTiming(BusTiming timing) {
        Wiring copy = copy();
        copy.timing = Objects.requireNonNull(timing, "timing");
        return copy;
    }

    /** This wiring with the keys that a display opened on it will offer. */
    public Wiring withKeys(Keys keys) {
        Wiring copy = copy();
        copy.keys = Objects.requireNonNull(keys, "keys");
        return copy;
    }

    private Wiring copy() {
        var copy = new Wiring(port, pins, dataBits);
        copy.keys = keys;
        copy.reads = reads;
        copy.polls = polls;
        copy.oscillator = oscillator;
        copy.timing = timing;
        return copy;
    }

    /** The port that this wiring was made with, whose clock the application uses. */
    public Port port() {
        return port;
    }

    /** The module's wires. Behind a backpack, writes to them are held back until a flush. */
    public PinPort pins() {
        return pins;
    }

    /** The data wires in use: 4 or 8. */
    public int dataBits() {
        return dataBits;
    }

    /** The backpack, if there is one. */
    public Optional<Backpack> backpack() {
        return pins instanceof BackpackPins board ? Optional.of(board.backpack) : Optional.empty();
    }

    /** Reads which of the backpack's buttons are down at this moment, not debounced. Safe from any thread. */
    public Set<Key> readButtons() {
        return pins instanceof BackpackPins board ? board.readButtons() : Set.of();
    }

    /** The keys that go with the module. */
    public Keys keys() {
        return keys;
    }

    /** Whether a driver may read. */
    public boolean reads() {
        return reads;
    }

    /** Whether a driver polls the busy flag. */
    public boolean polls() {
        return polls;
    }

    /** The clock given to {@link #withOscillator}. */
    public OptionalInt oscillator() {
        return oscillator == 0 ? OptionalInt.empty() : OptionalInt.of(oscillator);
    }

    /** The timing given to {@link #withTiming}. */
    public Optional<BusTiming> timing() {
        return Optional.ofNullable(timing);
    }
}
