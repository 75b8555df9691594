package dev.dotpanel.bus;

import dev.dotpanel.instruction.Wires;
import java.util.Optional;

/**
 * The PCF8574: each byte goes straight to its eight pins, the backlight's among them.
 *
 * <p>To keep the backlight as the last program left it, we must find out how that was. A read gives the pins' voltages,
 * and on most boards the backlight's pin feeds a transistor that holds it low even while it is set high. So a frame that
 * ends in the dark leaves a mark on the idle data wires, which can be read.
 */
final class Pcf8574Pins extends ExpanderPins {
    private static final int MARK_WIRES = Wires.RS | Wires.RW | Wires.HIGH_NIBBLE;

    /** Any value would do. Few other programs stop at this one, the end of an instruction such as 0B or 8B. */
    private static final int DARK_MARK = 0xB0;

    /** Whether the wires have changed since a frame ended, and whether they now differ from {@link #levels}. */
    private boolean written;

    private boolean parked;

    Pcf8574Pins(Backpack backpack, I2cBatch batch) {
        super(backpack, batch);
    }

    @Override
    int headerBytes() {
        return 0;
    }

    @Override
    int bytesPerState() {
        return 1;
    }

    @Override
    void addState(int outputs) {
        batch.add(outputs);
    }

    @Override
    public void restore() {
        batch.send();
        parked = false;
    }

    @Override
    public void write(int next) {
        if (parked && (next & Wires.ENABLES) != 0) {
            append(levels); // RS must be back before E rises
        }
        parked = false;
        written = true;
        levels = next;
        append(next);
    }

    @Override
    public void flush() {
        boolean dark = has(Pin.BACKLIGHT) && (levels & Wires.LIGHTS) == 0;
        if (written && (levels & Wires.ENABLES) == 0 && dark != isMarked(levels)) {
            append((levels & ~MARK_WIRES) | (dark ? DARK_MARK : 0));
            parked = true;
        }
        written = false;
        super.flush();
    }

    private static boolean isMarked(int levels) {
        return (levels & MARK_WIRES) == DARK_MARK;
    }

    @Override
    public Optional<Backlight> keepBacklight() {
        if (bits(Wires.LIGHTS) == 0) {
            return Optional.of(Backlight.ON);
        }
        int found = levels(inputs());
        boolean justPoweredOn = (found & Wires.E) != 0;
        boolean readsTruly = !has(Pin.BACKLIGHT) || backpack.isInverted(Pin.BACKLIGHT);
        boolean lit = justPoweredOn || (!readsTruly && !isMarked(found));
        return Optional.of(lit ? Backlight.ON : Backlight.of(found));
    }

    @Override
    public int read() {
        batch.send();
        return levels(inputs()) & Wires.DATA;
    }

    @Override
    int buttonLevels() {
        return inputs();
    }

    private int inputs() {
        synchronized (batch) {
            return batch.port.read();
        }
    }
}
