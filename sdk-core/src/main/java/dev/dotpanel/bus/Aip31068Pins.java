package dev.dotpanel.bus;

import dev.dotpanel.instruction.Wires;

/**
 * A controller that speaks I2C itself. There are no wires, so each pulse of E becomes the byte that it would have
 * written, after a control byte that says what kind of byte that is.
 *
 * <p>The chip does not hold the bus while it is busy, and no byte is harmless enough to pass the time with. So a wait that
 * the next byte's own time on the wire does not cover ends the write.
 */
final class Aip31068Pins extends I2cPins {
    /** Co set, RS clear: one instruction follows, and then another control byte. */
    private static final int ONE_INSTRUCTION = 0x80;

    /** Co clear, RS set: the rest of this write is data. */
    private static final int DATA_TO_THE_END = 0x40;

    private boolean enabled;
    private boolean sendingData;
    private long notBefore;

    Aip31068Pins(Backpack backpack, I2cBatch batch) {
        super(backpack, batch);
        notBefore = batch.nanos();
    }

    @Override
    public void restore() {
        batch.send();
        enabled = false;
    }

    @Override
    public void write(int levels) {
        boolean falls = enabled && (levels & Wires.E) == 0;
        enabled = (levels & Wires.E) != 0;
        if (falls) {
            add((levels & Wires.RS) != 0, levels & Wires.DATA);
        }
    }

    private void add(boolean data, int value) {
        int count = sendingData ? 1 : 2;
        boolean tooSoon = notBefore - batch.nanos() > count * batch.byteNanos;
        if (tooSoon || (sendingData && !data) || !batch.hasRoomFor(count)) {
            batch.send();
        }
        if (batch.isEmpty()) {
            batch.waitToBegin(notBefore, 2);
            sendingData = false;
        }
        if (!sendingData) {
            batch.add(data ? DATA_TO_THE_END : ONE_INSTRUCTION);
            sendingData = data;
        }
        batch.add(value);
    }

    @Override
    public int read() {
        throw new IllegalStateException("An AIP31068 cannot be read");
    }

    /** A byte stands for two changes: the rise of E and its fall. */
    @Override
    public long changeNanos() {
        return batch.likelyByteNanos / 2;
    }

    @Override
    public void waitUntil(long nanos) {
        notBefore = nanos - notBefore > 0 ? nanos : notBefore;
    }
}
