package dev.dotpanel.emulator;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.I2cPort;
import dev.dotpanel.bus.Pin;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.input.Key;
import dev.dotpanel.instruction.Wires;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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

    /** Null on a PCF8574, which has only its latch. */
    private @Nullable McpRegisters registers;

    private int latch;

    Expander(Emulator emulator, Backpack backpack) {
        this.emulator = emulator;
        this.backpack = backpack;
        emulator.circuit.log.zeroIsExact = true;
        boolean character = emulator.module() instanceof CharacterModule;
        boolean rwIsE2 = character && emulator.module().controllers() == 2 && backpack.bit(Pin.E2) < 0;
        int wired = 0;
        for (int i = 0; i < PINS.length; i++) {
            Pin pin = PINS[i];
            int bit = rwIsE2 && pin == Pin.RW ? -1 : backpack.bit(rwIsE2 && pin == Pin.E2 ? Pin.RW : pin);
            bitOf[i] = bit < 0 ? 0 : 1 << bit;
            wired |= bit < 0 ? 0 : pin.mask();
            inverted |= backpack.isInverted(pin) ? pin.mask() : 0;
        }
        tied = ((Wires.DATA | Wires.RST) & ~wired) | ((wired & Wires.LIGHTS) == 0 ? Wires.LIGHTS : 0);
        powerOn();
    }

    private void powerOn() {
        powerCycles = emulator.circuit.powerCycles;
        registers = backpack.chip() == Backpack.Chip.PCF8574
                ? null
                : new McpRegisters(backpack.chip() == Backpack.Chip.MCP23017);
        latch = 0xFF;
        emulator.circuit.startNanos = emulator.nanos();
        drive(emulator.nanos());
    }

    /** An I2C port to this backpack, at its speed. */
    public I2cPort port() {
        return new EmulatedI2c(emulator, this, backpack.speed());
    }

    /** A write transaction to this chip begins. */
    public void start() {
        checkPower();
        if (registers != null) {
            registers.start();
        }
    }

    /** A byte of a write transaction is acknowledged at this time, and takes effect. */
    public void write(long nanos, int value) {
        checkPower();
        if (registers == null) {
            latch = value & 0xFF;
        } else {
            registers.write(value & 0xFF);
        }
        drive(nanos);
    }

    /** The byte that the chip samples at this time for a read transaction. */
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
        return registers == null ? latch & outside : registers.read(outside);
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
            powerOn();
        }
    }

    private void drive(long nanos) {
        int outputs = registers == null ? latch : registers.latches();
        int inputs = registers == null ? 0 : registers.inputs();
        int levels = tied;
        int floating = 0;
        for (int i = 0; i < PINS.length; i++) {
            levels |= (outputs & bitOf[i]) != 0 ? 1 << i : 0;
            floating |= (inputs & bitOf[i]) != 0 ? 1 << i : 0;
        }
        // Until it is set up the chip drives nothing, and E is taken to rest low.
        emulator.drive(nanos, (levels ^ inverted) & ~(floating & Wires.ENABLES), floating & ~Wires.ENABLES);
    }
}
