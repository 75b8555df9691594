package dev.dotpanel.emulator;

import dev.dotpanel.bus.Backlight;
import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.I2cPort;
import dev.dotpanel.bus.PinPort;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.instruction.Family;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * An emulated module. It works only from its pins and the time, so it can check any driver. A broken rule gives a
 * {@link Finding}, not an exception.
 *
 * <p>Time is virtual: nanoseconds since power-on, which pass only when a port waits. An emulator is for one thread at a
 * time, which a display opened on it ensures.
 */
public abstract sealed class Emulator permits CharacterEmulator, GraphicEmulator {
    final Circuit circuit;

    private final List<PinListener> pinListeners = new ArrayList<>();
    private long nanos;

    /** Apart from {@link #nanos}, because an application may idle on one thread while it draws on another. */
    private volatile long idledUntil;

    Emulator(Circuit circuit) {
        this.circuit = circuit;
    }

    /** A character module, just powered on. */
    public static CharacterEmulator of(CharacterModule module) {
        return new CharacterEmulator(module);
    }

    /** A graphic module, just powered on. */
    public static GraphicEmulator of(GraphicModule module) {
        return new GraphicEmulator(module);
    }

    /** A character or graphic module, just powered on. */
    public static Emulator of(LcdModule module) {
        return Family.choose(module, CharacterEmulator::new, GraphicEmulator::new);
    }

    /** The module that this emulates. */
    public abstract LcdModule module();

    /** What the screen shows at this moment. */
    public final Glass glass() {
        return new Glass(module().width(), dots(), Backlight.of(circuit.levels));
    }

    abstract byte[] dots();

    /**
     * The rules broken so far, in order of first occurrence, but with a display left off last. A finding about the
     * current state disappears when that state is corrected.
     */
    public final List<Finding> findings() {
        return circuit.findings(nanos());
    }

    /** How many bytes have been written. One sent to several controllers at once counts once. */
    public final long writes() {
        return circuit.writes;
    }

    /** The usual wiring to this module's pins: 4-bit for a character module, 8-bit for a graphic one. */
    public abstract Wiring wiring();

    /** A port on this module's pins. */
    public final PinPort pins() {
        return new EmulatedPins(this);
    }

    /** Fits a backpack, just powered on, and gives the I2C port to it. */
    public final I2cPort i2c(Backpack backpack) {
        return expander(backpack).port();
    }

    /** Fits a backpack, just powered on, to be fed byte by byte or to have its buttons pressed. */
    public final Expander expander(Backpack backpack) {
        return new Expander(this, backpack);
    }

    /** The time since power-on. */
    public final long nanos() {
        return Math.max(nanos, idledUntil);
    }

    /** Lets time pass, as the blinking cursor needs. An earlier time is ignored. */
    public final void advanceTo(long nanos) {
        this.nanos = Math.max(this.nanos, nanos);
    }

    final synchronized void idleUntil(long nanos) {
        idledUntil = Math.max(idledUntil, nanos);
    }

    /**
     * Sets all wires at this time, or now if it has passed; see {@code Pin.mask()}. Levels at time 0 are the initial
     * state, not edges. RST is active low, so its bit is normally set.
     */
    public final void drive(long nanos, int levels) {
        drive(nanos, levels, 0);
    }

    /** Sets all wires, those in {@code floating} being driven by nobody. */
    public final void drive(long nanos, int levels, int floating) {
        advanceTo(nanos);
        circuit.drive(this.nanos, levels, floating);
        for (int i = 0; i < pinListeners.size(); i++) {
            pinListeners.get(i).changed(this.nanos, circuit.levels, floating);
        }
    }

    /** The byte that the module is driving on D0 to D7, or -1 if it is not being read. */
    public final int output() {
        return circuit.output(nanos());
    }

    /** Adds a listener for each change of the wires. */
    public final void onPins(PinListener listener) {
        pinListeners.add(listener);
    }

    /** Adds a listener for each byte, called just after the controllers have acted on it. */
    public final void onTransfer(Consumer<Transfer> listener) {
        circuit.listeners.add(listener);
    }

    /** Sets the controllers' clock, which their busy times and the blink follow. */
    public final void setOscillator(int hertz) {
        if (hertz < 1000 || hertz > 100_000_000) {
            throw new IllegalArgumentException("A controller's clock is 1000 to 100000000 Hz, not " + hertz);
        }
        for (Controller chip : circuit.chips) {
            chip.setOscillator(hertz);
        }
    }

    /** Sets whether a write while busy is carried out, as real chips often manage. It is a finding either way. */
    public final void setAcceptWhileBusy(boolean accept) {
        for (Controller chip : circuit.chips) {
            chip.acceptsWhileBusy = accept;
        }
    }

    /** Sets whether breaking a rule throws an {@link IllegalStateException} at once, from the write that breaks it. */
    public final void setStrict(boolean strict) {
        circuit.log.strict = strict;
    }

    /**
     * Treats the wires as a capture. Its time 0 need not be power-on, so an early write is never dropped; and a time is
     * too short only if the sampling cannot explain it.
     *
     * @param samplePeriodNanos the time between samples, or 0 if the edges are exact
     */
    public final void treatAsCapture(long samplePeriodNanos) {
        circuit.log.samplePeriod = Math.max(1, samplePeriodNanos);
        for (Controller chip : circuit.chips) {
            chip.dropsAtPowerOn = false;
        }
    }

    /**
     * Takes the module to have been running since long before time 0, with its display on. RAM and addresses are unknown
     * until they are written, and no finding is based on them. Call it before the first pulse.
     */
    public final void joinLate(LateStart start) {
        circuit.joinLate(start);
    }

    /** What was assumed, if this emulator {@linkplain #joinLate joined late}. */
    public final Optional<LateStart> lateStart() {
        return Optional.ofNullable(circuit.lateStart);
    }

    /** Seeds the choices that faults make: which bit flips, what RAM holds after a power cycle. */
    public final void setFaultSeed(long seed) {
        circuit.faults.random.setSeed(seed);
    }

    /** Makes a fault happen now. */
    public final void inject(Fault fault) {
        circuit.faults.strike(fault, circuit, nanos());
    }

    /** Makes a fault happen after this many more pulses of E, for example in the middle of a frame. */
    public final void inject(Fault fault, int afterPulses) {
        if (afterPulses < 0) {
            throw new IllegalArgumentException("A fault cannot come after " + afterPulses + " pulses");
        } else if (afterPulses == 0) {
            inject(fault);
        } else {
            circuit.faults.schedule(fault, afterPulses);
        }
    }

    /** Cancels faults that have not happened yet, and frees a stuck busy flag. Damage already done stays. */
    public final void clearFaults() {
        circuit.faults.clear(circuit);
    }
}
