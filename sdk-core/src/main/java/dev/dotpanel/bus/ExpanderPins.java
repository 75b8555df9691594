package dev.dotpanel.bus;

import dev.dotpanel.input.Key;
import dev.dotpanel.instruction.Wires;
import java.util.EnumSet;
import java.util.Set;

/**
 * A module's wires behind an I2C expander. Each state of the wires is a byte (or a pair) of one long transaction, and a
 * wait is the same state repeated, so that time on the wire does the waiting.
 *
 * <p>The clock here is the port's less whatever transactions took beyond their nominal time. A wait that spans two
 * transactions is therefore counted from when the first had really ended.
 */
final class ExpanderPins implements PinPort {
    /** Linux cuts a write to an I2C device at this length. */
    private static final int LONGEST_TRANSACTION = 8192;

    /** Linux gives up on a transaction after a second, which on a slow bus comes first. */
    private static final long LONGEST_TRANSACTION_NANOS = 750_000_000;

    /** Clear and Home are shorter than this. A longer wait ends the transaction, to leave the bus to others. */
    private static final long LONGEST_PADDING = 3_000_000;

    private static final Pin[] PINS = Pin.values();

    private final Backpack backpack;
    private final I2cPort i2c;
    private final ExpanderRegisters registers;
    private final int[] outputOf = new int[PINS.length];
    private final long clockNanos;
    private final long stateNanos;
    private final byte[] batch;

    private int inverted;
    private int length;
    private int levels = Wires.IDLE;
    private long time;
    private long lag;

    ExpanderPins(Backpack backpack, I2cPort i2c) {
        this.backpack = backpack;
        this.i2c = i2c;
        for (int i = 0; i < PINS.length; i++) {
            Pin pin = PINS[i];
            int bit = backpack.bit(pin == Pin.E2 && backpack.bit(pin) < 0 ? Pin.RW : pin);
            outputOf[i] = bit < 0 ? 0 : 1 << bit;
            inverted |= backpack.isInverted(pin) ? pin.mask() : 0;
        }
        registers = new ExpanderRegisters(backpack, i2c, spread(~Wires.LIGHTS), spread(-1), spread(Wires.DATA));
        clockNanos = 1_000_000_000L / backpack.speed();
        stateNanos = 9 * clockNanos * registers.bytesPerState();
        batch = new byte[(int) Math.min(LONGEST_TRANSACTION, LONGEST_TRANSACTION_NANOS / (9 * clockNanos))];
    }

    Backpack backpack() {
        return backpack;
    }

    @Override
    public boolean has(Pin pin) {
        return backpack.bit(pin) >= 0;
    }

    @Override
    public void restore() {
        send();
        levels &= ~(Wires.ENABLES | Wires.RW);
        registers.configure(outputs(levels));
    }

    @Override
    public void write(int next) {
        int changed = levels ^ next;
        boolean reading = (next & Wires.RW) != 0;
        boolean turns = (changed & Wires.RW) != 0 && registers.hasDirections();
        if (turns && reading) {
            send();
            registers.releaseData(true);
        }
        if (registers.leavesStream(outputs(levels) ^ outputs(next))) {
            send();
            registers.writeOtherPort(outputs(next));
        }
        levels = next;
        append();
        if (turns && !reading) {
            send();
            registers.releaseData(false);
        }
    }

    private void append() {
        if (length + 2 > batch.length) {
            send();
        }
        if (length == 0) {
            length = registers.begin(batch);
            time = i2c.nanos() - lag + headerNanos();
        }
        length = registers.append(batch, length, outputs(levels));
        time += stateNanos;
    }

    /** The start condition, the address, and the register number if the chip has registers. */
    private long headerNanos() {
        return (registers.hasDirections() ? 19 : 10) * clockNanos;
    }

    private void send() {
        if (length > 0) {
            int count = length;
            length = 0;
            registers.send(batch, count);
            lag = i2c.nanos() - time - clockNanos;
        }
    }

    @Override
    public int read() {
        send();
        int inputs = registers.read(spread(Wires.DATA));
        int data = 0;
        for (int bit = 0; bit < 8; bit++) {
            data |= (inputs & outputOf[bit]) != 0 ? 1 << bit : 0;
        }
        return data;
    }

    Set<Key> readButtons() {
        Set<Key> down = EnumSet.noneOf(Key.class);
        int inputs = registers.readButtons();
        for (Key key : Key.values()) {
            int bit = backpack.bit(key);
            if (bit >= 0 && (inputs >> bit & 1) == 0) {
                down.add(key);
            }
        }
        return down;
    }

    @Override
    public long nanos() {
        return length > 0 ? time : i2c.nanos() - lag;
    }

    @Override
    public void waitUntil(long nanos) {
        if (length > 0 && nanos - time > LONGEST_PADDING) {
            send();
        }
        while (length > 0 && time + stateNanos < nanos) {
            append();
        }
        if (length == 0) {
            i2c.waitUntil(nanos + lag - headerNanos() - stateNanos);
        }
    }

    @Override
    public boolean idleUntil(long nanos) {
        return i2c.idleUntil(nanos + lag);
    }

    @Override
    public void flush() {
        send();
        i2c.flush();
    }

    @Override
    public void close() {
        try {
            send();
        } finally {
            i2c.close();
        }
    }

    /** A PCF8574 reads only the pins that it holds high, so a read raises the data bits. */
    private int outputs(int levels) {
        int released = (levels & Wires.RW) != 0 ? Wires.DATA : 0;
        return spread((levels | released) ^ inverted) | registers.buttons();
    }

    private int spread(int wires) {
        int outputs = 0;
        for (int i = 0; i < outputOf.length; i++) {
            outputs |= (wires >> i & 1) != 0 ? outputOf[i] : 0;
        }
        return outputs;
    }
}
