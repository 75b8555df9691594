package dev.dotpanel.bus;

import dev.dotpanel.instruction.Wires;

/**
 * A module's wires behind an I2C expander. Each state of the wires is a byte (or a pair) of one long write, and a wait is
 * the same state repeated, so that time on the wire does the waiting.
 */
abstract class ExpanderPins extends I2cPins {
    /** Clear and Home are shorter than this. A longer wait ends the write, to leave the bus to others. */
    private static final long LONGEST_PADDING = 3_000_000;

    int levels = Wires.IDLE;

    ExpanderPins(Backpack backpack, I2cBatch batch) {
        super(backpack, batch);
    }

    /** How many bytes come before the first state of a write. */
    abstract int headerBytes();

    abstract int bytesPerState();

    /** Adds a state to the batch, which has room for it, with the header if the batch is empty. */
    abstract void addState(int outputs);

    final void append(int state) {
        if (!batch.hasRoomFor(bytesPerState())) {
            batch.send();
        }
        addState(outputs(state));
    }

    @Override
    public final long changeNanos() {
        return bytesPerState() * batch.likelyByteNanos;
    }

    @Override
    public final void waitUntil(long nanos) {
        if (nanos - batch.nanos() > LONGEST_PADDING) {
            batch.send();
        }
        while (!batch.isEmpty() && nanos - batch.nanos() > bytesPerState() * batch.byteNanos) {
            append(levels);
        }
        if (batch.isEmpty()) {
            batch.waitToBegin(nanos, headerBytes() + bytesPerState());
        }
    }
}
