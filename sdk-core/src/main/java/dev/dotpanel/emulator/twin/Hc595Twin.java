package dev.dotpanel.emulator.twin;

import dev.dotpanel.bus.ShiftPort;

/** The 74HC595, with its outputs always enabled. Their levels at power-on are not specified, and are low here. */
final class Hc595Twin implements Twin {
    private final Socket socket;
    private int register;

    /** Bits shifted in so far, up to eight. A capture may begin in the middle of a byte, which must not be latched. */
    private int known;

    /** High, so that a wire which is high when first seen has not just risen. */
    private int wires = ShiftPort.CLOCK | ShiftPort.LATCH;

    Hc595Twin(Socket socket) {
        this.socket = socket;
    }

    @Override
    public void powerOn(long nanos) {
        write(nanos, 0);
    }

    @Override
    public void write(long nanos, int value) {
        socket.drive(nanos, value, 0);
    }

    /** If both clocks rise at once, the outputs get what the register held before: the datasheet's "one pulse ahead". */
    @Override
    public void shift(long nanos, int levels) {
        int rises = levels & ~wires;
        wires = levels;
        if ((rises & ShiftPort.LATCH) != 0 && (known == 8 || !socket.isCapture())) {
            write(nanos, register);
        }
        if ((rises & ShiftPort.CLOCK) != 0) {
            known = Math.min(8, known + 1);
            register = (register << 1 | ((levels & ShiftPort.DATA) != 0 ? 1 : 0)) & 0xFF;
        }
    }
}
