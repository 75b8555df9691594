package dev.dotpanel.driver;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.PinPort;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.BusTiming;
import dev.dotpanel.instruction.Wires;

/** Pulses E with the bus timing kept, in as few changes of the wires as the wiring allows. */
final class Strobe {
    private final PinPort pins;
    private final BusTiming timing;
    private final int hold;

    /** Behind a backpack each change costs a byte, so data changes as E rises: it is timed to the fall. */
    private final int setEarly;

    private final boolean startsHigh;

    /** D0 to D3 where they are not connected, and so pulled up inside the module. */
    private final int open;

    private int levels = Wires.IDLE;
    private long rose;
    private long fell;

    Strobe(Wiring wiring, BusTiming timing) {
        this.timing = timing;
        pins = wiring.pins();
        hold = Math.max(timing.addressHold(), Math.max(timing.dataHold(), timing.readHold()));
        setEarly = wiring.backpack().isPresent() ? Wires.ADDRESS : Wires.ADDRESS | Wires.DATA;
        startsHigh = wiring.backpack().isPresent() && wiring.backpack().get().chip() == Backpack.Chip.PCF8574;
        open = wiring.dataBits() == 4 ? 0x0F : 0;
    }

    /**
     * Brings the wires to rest from an unknown state. A PCF8574 powers up with every wire high, so there only E falls.
     * RW is left out of that where its bit serves as E2.
     */
    void restore(boolean hasRw) {
        pins.restore();
        int high = startsHigh ? Wires.DATA | Wires.RS | (hasRw ? Wires.RW : 0) : open;
        set((levels & Wires.LIGHTS) | Wires.RST | high);
        rose = pins.nanos();
        fell = rose;
    }

    long nanos() {
        return pins.nanos();
    }

    /** Takes these for the backlight's levels, without writing them yet. */
    void assumeLights(int lights) {
        levels = (levels & ~Wires.LIGHTS) | lights;
    }

    /** Sets RST or the backlight, between pulses. */
    void setOther(int wires, int to) {
        set((levels & ~wires) | to);
    }

    /**
     * One pulse of {@code enables} with RS, RW, selects and data as in {@code bus}, rising no earlier than {@code
     * notBefore}. Returns the data wires if it was a read.
     */
    int pulse(int bus, int enables, long notBefore) {
        int next = (levels & Wires.IDLE) | bus | open;
        long rise = later(notBefore, later(rose + timing.cycle(), fell + timing.enableLow()));
        if (((next ^ levels) & setEarly) != 0) {
            pins.waitUntil(fell + hold);
            set(next);
            rise = later(rise, pins.nanos() + timing.addressSetup());
        }
        pins.waitUntil(rise);
        set(next | enables);
        rose = pins.nanos();
        int data = 0;
        if ((bus & Wires.RW) != 0) {
            pins.waitUntil(rose + timing.readDelay());
            data = pins.read();
        }
        pins.waitUntil(rose + Math.max(timing.enableHigh(), timing.dataSetup()));
        set(next);
        fell = pins.nanos();
        return data;
    }

    /** Ends a frame. The module never drives the data wires between frames, and the last pulse's hold time is over. */
    void finish() {
        pins.waitUntil(fell + hold);
        pins.flush();
    }

    private void set(int next) {
        levels = next;
        pins.write(next);
    }

    /** The real clock's origin is arbitrary, so times are compared by their difference. */
    static long later(long a, long b) {
        return a - b > 0 ? a : b;
    }
}
