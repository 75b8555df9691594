package dev.dotpanel.driver;

import dev.dotpanel.bus.Backlight;
import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.Pin;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.BusTiming;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.instruction.Wires;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A module's instructions, one call each. A call waits only until the controllers that it addresses are ready, so their
 * busy times overlap. A driver is for one thread at a time; most applications want a display instead.
 *
 * <p>Any call may throw {@link DeviceException}, after which {@link #resynchronize} regains control.
 */
public abstract sealed class Driver implements AutoCloseable permits CharacterDriver, GraphicDriver {
    /** The HD44780 wants 40 ms from when the supply reaches 2.7 V. */
    private static final long POWER_ON_NANOS = 50_000_000;

    final Wiring wiring;
    final Strobe strobe;
    final BusyTimes busy;
    final int all;
    int selected;

    private final boolean hasRw;
    private final long writeNanos;
    private int batchDepth;
    private long writes;
    private Backlight backlight = Backlight.ON;
    private boolean backlightKnown = true;
    private boolean closed;

    Driver(LcdModule module, Wiring wiring, long dataNanos, List<Pin> needed, boolean hasRw) {
        var missing = new ArrayList<Pin>();
        for (Pin pin : Pin.values()) {
            boolean data = (pin.mask() & (wiring.dataBits() == 8 ? Wires.DATA : Wires.HIGH_NIBBLE)) != 0;
            if ((data || needed.contains(pin)) && !wiring.pins().has(pin)) {
                missing.add(pin);
            }
        }
        if (!missing.isEmpty()) {
            throw new IllegalArgumentException("The wiring has no pin for " + missing + ", which " + module + " needs");
        }
        if (wiring.reads() && !hasRw) {
            throw new IllegalArgumentException("Reading or polling needs RW, which this wiring of " + module
                    + " has no pin for" + (wiring.pins().has(Pin.RW) ? ": its bit serves as E2" : ""));
        }
        this.wiring = wiring;
        this.hasRw = hasRw;
        BusTiming timing = wiring.timing().orElse(Family.of(module).cautiousTiming());
        strobe = new Strobe(wiring, timing);
        writeNanos = WriteTimes.writeNanos(wiring, timing, dataNanos);
        all = (1 << module.controllers()) - 1;
        selected = all;
        busy = new BusyTimes(this, strobe, module.controllers());
    }

    /** The module being driven. */
    public abstract LcdModule module();

    /** Addresses one controller, from 0, from now on. */
    public final void select(int controller) {
        if (controller < 0 || controller >= module().controllers()) {
            throw new IllegalArgumentException(
                    module() + " has controllers 0 to " + (module().controllers() - 1) + ", not " + controller);
        }
        selected = 1 << controller;
    }

    /** Addresses every controller from now on, as after opening. */
    public final void selectAll() {
        selected = all;
    }

    /** Addresses several controllers from now on: bit 0 stands for the first. */
    public final void selectMask(int controllers) {
        if (controllers <= 0 || controllers > all) {
            throw new IllegalArgumentException(module() + " has controller masks 1 to " + all + ", not " + controllers);
        }
        selected = controllers;
    }

    /** Sends an instruction by its code. */
    public final void instruction(int code) {
        checkRange("An instruction", code, 0xFF);
        execute(code);
        endCall();
    }

    /** Writes a byte of data at the current address, which then moves by one. */
    public final void write(int data) {
        checkRange("A data byte", data, 0xFF);
        send(Wires.RS, data);
        endCall();
    }

    /**
     * Reads the data register of the selected controller, whose address then moves by one. The wiring must allow reads.
     */
    public final int read() {
        int controller = readable();
        busy.await(selected);
        int data = receive(controller, Wires.RS, busy.readyAt(controller));
        busy.mark(selected, executionNanos(Wires.RS, 0));
        endCall();
        return data;
    }

    /** Reads the status byte of the selected controller once it should be ready. The wiring must allow reads. */
    public final int status() {
        int controller = readable();
        int status = receive(controller, 0, busy.readyAt(controller));
        endCall();
        return status;
    }

    /** Switches the backlight, if the wiring has a pin for it. */
    public final void backlight(Backlight state) {
        checkOpen();
        if (!backlightKnown) {
            strobe.setOther(Wires.LIGHTS, 0); // the port waits for a change before it drives the pins
            backlightKnown = true;
        }
        backlight = state;
        strobe.setOther(Wires.LIGHTS, state.levels());
        endCall();
    }

    /** The backlight as it was last set, or as it was found on attaching. It is ON if the wiring could not tell. */
    public final Backlight backlight() {
        return backlight;
    }

    /** Makes these calls one frame: behind a backpack, one I2C transaction. Otherwise each call is sent as it is made. */
    public final void batch(Runnable calls) {
        checkOpen();
        batchDepth++;
        try {
            calls.run();
        } finally {
            batchDepth--;
            endCall();
        }
    }

    /**
     * Regains control of the module from any state without changing what a working one shows, and selects every
     * controller. A module that may just have lost power needs {@link #awaitPowerOn} first.
     */
    public final void resynchronize() {
        batch(() -> {
            restore();
            synchronize();
        });
    }

    /** Delays the next call for as long as a module needs after power-on. */
    public final void awaitPowerOn() {
        wiring.pins().waitUntil(strobe.nanos() + POWER_ON_NANOS);
    }

    /** How many bytes have been written. One sent to several controllers at once counts once. */
    public final long writes() {
        return writes;
    }

    /**
     * About how long it takes from one byte of data to the next on one controller, without polling: the wiring carries
     * the byte, and the controller is then busy. A computer's own GPIO calls come on top.
     */
    public final long writeNanos() {
        return writeNanos;
    }

    /** Closes the port. The module keeps its picture. */
    @Override
    public final void close() {
        if (!closed) {
            closed = true;
            wiring.pins().close();
        }
    }

    /** Brings the controllers into step with the driver, the wires being at rest. */
    abstract void synchronize();

    /** Sends an instruction, with whatever must go around it. */
    abstract void execute(int code);

    /** Puts a byte on the bus to the controllers, and returns those that it could reach at once. */
    abstract int transmit(int controllers, int rs, int value);

    abstract int receive(int controller, int rs, long notBefore);

    abstract long executionNanos(int rs, int value);

    /** How long after its busy flag has cleared a controller wants to be left alone. */
    abstract long settleNanos();

    final void initialize(Runnable sequence) {
        batch(() -> {
            awaitPowerOn();
            restore();
            sequence.run();
        });
    }

    final void takeOver() {
        batch(() -> {
            // An emulator's clock and Linux's both count from power-on, so later there is nothing to wait for.
            long now = strobe.nanos();
            if (now >= 0 && now < POWER_ON_NANOS) {
                wiring.pins().waitUntil(POWER_ON_NANOS);
            }
            Optional<Backlight> found = wiring.pins().keepBacklight();
            backlightKnown = found.isPresent();
            backlight = found.orElse(Backlight.ON);
            strobe.assumeLights(backlight.levels());
            resynchronize();
        });
    }

    private void restore() {
        strobe.restore(hasRw);
        selected = all;
        busy.polling = false;
        // Whatever a crashed program sent last may still be running, and Clear takes longest.
        busy.mark(all, executionNanos(0, 1));
    }

    final void send(int rs, int value) {
        checkOpen();
        for (int left = selected; left != 0; ) {
            int reached = transmit(left, rs, value);
            busy.mark(reached, executionNanos(rs, value));
            left &= ~reached;
        }
    }

    /** Counts a write to these controllers, and returns the time from which they will take it. */
    final long beginWrite(int controllers) {
        writes++;
        return busy.await(controllers);
    }

    private int readable() {
        checkOpen();
        if (!wiring.reads()) {
            throw new IllegalStateException("This wiring only writes. If the module's outputs are safe for the host's"
                    + " pins, open it with withReads() or withPolling().");
        }
        if (Integer.bitCount(selected) != 1) {
            throw new IllegalStateException(
                    "Select one controller before reading: several would drive the data wires at once");
        }
        return Integer.numberOfTrailingZeros(selected);
    }

    private void endCall() {
        if (batchDepth == 0 && !closed) {
            strobe.finish();
        }
    }

    private void checkOpen() {
        if (closed) {
            throw new IllegalStateException("The driver of " + module() + " is closed");
        }
    }

    /** Closes the port of a driver that failed to open, and gives the failure back to be thrown. */
    static RuntimeException abandon(Wiring wiring, RuntimeException failure) {
        try {
            wiring.port().close();
        } catch (RuntimeException e) {
            failure.addSuppressed(e);
        }
        return failure;
    }

    static int checkRange(String what, int value, int most) {
        if (value < 0 || value > most) {
            throw new IllegalArgumentException(what + " is 0 to " + most + ", not " + value);
        }
        return value;
    }
}
