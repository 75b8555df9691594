package dev.dotpanel.emulator;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.I2cPort;
import dev.dotpanel.bus.Pin;
import dev.dotpanel.bus.ShiftPort;
import dev.dotpanel.emulator.twin.Twin;
import dev.dotpanel.input.Key;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.instruction.Wires;
import java.util.EnumSet;
import java.util.Set;

/** An emulated backpack in front of an emulated module. */
public final class Expander {
    private static final Pin[] PINS = Pin.values();

    private final Emulator emulator;
    private final Backpack backpack;
    private final int[] bitOf = new int[PINS.length];
    private final Set<Key> pressed = EnumSet.noneOf(Key.class);
    private final int tied;
    private int inverted;
    private int powerCycles;
    private Twin chip;

    Expander(Emulator emulator, Backpack backpack) {
        this.emulator = emulator;
        this.backpack = backpack;
        emulator.circuit.log.zeroIsExact = true;
        boolean rwIsE2 = (Family.of(emulator.module()).wires() & Wires.E2) != 0 && backpack.bit(Pin.E2) < 0;
        int wired = 0;
        for (int i = 0; i < PINS.length; i++) {
            Pin pin = PINS[i];
            int bit = rwIsE2 && pin == Pin.RW ? -1 : backpack.bit(rwIsE2 && pin == Pin.E2 ? Pin.RW : pin);
            bitOf[i] = bit < 0 ? 0 : 1 << bit;
            wired |= bit < 0 ? 0 : pin.mask();
            inverted |= backpack.isInverted(pin) ? pin.mask() : 0;
        }
        tied = ((Wires.DATA | Wires.RST) & ~wired) | ((wired & Wires.LIGHTS) == 0 ? Wires.LIGHTS : 0);
        chip = powerOn();
    }

    private Twin powerOn() {
        powerCycles = emulator.circuit.powerCycles;
        emulator.circuit.startNanos = emulator.nanos();
        Twin twin = Twin.of(backpack.chip(), new Socket());
        twin.powerOn(emulator.nanos());
        return twin;
    }

    /** An I2C port to this backpack, at its speed. A 74HC595 takes each byte as if it had been shifted in. */
    public I2cPort port() {
        return new EmulatedI2c(emulator, this, backpack.speed());
    }

    /** A port on the three wires of this backpack's shift register. */
    public ShiftPort shiftPort() {
        return new ShiftWires();
    }

    /** The wires of a {@link ShiftPort} change at this time. */
    public void shift(long nanos, int levels) {
        checkPower();
        emulator.advanceTo(nanos);
        chip.shift(nanos, levels);
    }

    /** A write transaction to this chip begins. */
    public void start() {
        checkPower();
        chip.start();
    }

    /** A byte of a write transaction is acknowledged at this time, and takes effect. */
    public void write(long nanos, int value) {
        checkPower();
        chip.write(nanos, value & 0xFF);
    }

    /** The byte that the chip samples at this time for a read transaction, or -1 if it cannot be read. */
    public int read(long nanos) {
        checkPower();
        emulator.advanceTo(nanos);
        int data = emulator.circuit.sample(emulator.nanos());
        int outside = -1;
        for (int bit = 0; bit < 8; bit++) {
            outside &= (data >> bit & 1) == 0 ? ~bitOf[bit] : -1;
        }
        synchronized (pressed) {
            for (Key key : pressed) {
                outside &= ~(1 << backpack.bit(key));
            }
        }
        return chip.read(outside);
    }

    /** Presses or releases one of the backpack's buttons. Safe from any thread. */
    public void setButton(Key key, boolean down) {
        if (backpack.bit(key) < 0) {
            throw new IllegalArgumentException("The backpack " + backpack + " has no " + key + " button");
        }
        synchronized (pressed) {
            if (down) {
                pressed.add(key);
            } else {
                pressed.remove(key);
            }
        }
    }

    private void checkPower() {
        if (powerCycles != emulator.circuit.powerCycles) {
            chip = powerOn();
        }
    }

    private final class Socket implements Twin.Socket {
        @Override
        public void drive(long nanos, int outputs, int inputs) {
            int levels = tied;
            int floating = 0;
            for (int i = 0; i < PINS.length; i++) {
                levels |= (outputs & bitOf[i]) != 0 ? 1 << i : 0;
                floating |= (inputs & bitOf[i]) != 0 ? 1 << i : 0;
            }
            // Until it is set up the chip drives nothing, and E is taken to rest low.
            emulator.drive(nanos, (levels ^ inverted) & ~(floating & Wires.ENABLES), floating & ~Wires.ENABLES);
        }

        @Override
        public void undefined(long nanos, String what) {
            emulator.circuit.log.add(Rule.UNDEFINED_INSTRUCTION, nanos, what);
        }

        @Override
        public boolean isCapture() {
            return !emulator.circuit.chips[0].dropsAtPowerOn;
        }
    }

    private final class ShiftWires extends EmulatedPort implements ShiftPort {
        ShiftWires() {
            super(Expander.this.emulator);
        }

        @Override
        public void write(int levels) {
            emulator.circuit.faults.checkCut();
            shift(nanos(), levels);
        }
    }
}
