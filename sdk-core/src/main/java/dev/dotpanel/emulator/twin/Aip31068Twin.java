package dev.dotpanel.emulator.twin;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.Pin;
import dev.dotpanel.instruction.Hex;
import dev.dotpanel.instruction.Ks0066;

/** The I2C front of an AIP31068. It passes each byte on to an ordinary controller as one 8-bit pulse. */
final class Aip31068Twin implements Twin {
    /** Co in the control byte: another control byte comes after the next byte. */
    private static final int CONTINUES = 0x80;

    private static final int IS_DATA = 0x40;
    private static final int RS = 1 << Backpack.AIP31068.bit(Pin.RS);
    private static final int E = 1 << Backpack.AIP31068.bit(Pin.E);

    /** Meets every bus timing, and three of them fit into a byte at the fastest I2C clock. */
    private static final long STEP_NANOS = 1_000;

    private static final int EXPECTED = -1;
    private static final int NOT_UNDERSTOOD = -2;

    private final Socket socket;
    private int control = EXPECTED;

    Aip31068Twin(Socket socket) {
        this.socket = socket;
    }

    @Override
    public void powerOn(long nanos) {
        socket.drive(nanos, 0, 0);
    }

    @Override
    public void start() {
        control = EXPECTED;
    }

    @Override
    public void write(long nanos, int value) {
        if (control == EXPECTED && (value & ~(CONTINUES | IS_DATA)) != 0) {
            socket.undefined(nanos, "control byte " + Hex.of(value));
            control = NOT_UNDERSTOOD;
        } else if (control == EXPECTED) {
            control = value;
        } else if (control != NOT_UNDERSTOOD) {
            pulse(nanos, (control & IS_DATA) != 0 ? RS | value : wholeBytes(value));
            control = (control & CONTINUES) != 0 ? EXPECTED : control;
        }
    }

    /** Many drivers ask for 4 bits out of habit, and go on sending whole bytes, which works. */
    private static int wholeBytes(int instruction) {
        return Integer.highestOneBit(instruction) == Ks0066.FUNCTION_SET ? instruction | Ks0066.EIGHT_BIT : instruction;
    }

    private void pulse(long nanos, int bits) {
        socket.drive(nanos - 2 * STEP_NANOS, bits, 0);
        socket.drive(nanos - STEP_NANOS, bits | E, 0);
        socket.drive(nanos, bits, 0);
    }
}
