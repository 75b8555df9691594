package dev.dotpanel.bus;

/** A backpack on an I2C bus. What is written is held back until a flush, so that a frame is one write. */
abstract class I2cPins extends BackpackPins {
    final I2cBatch batch;

    I2cPins(Backpack backpack, I2cBatch batch) {
        super(backpack);
        this.batch = batch;
    }

    @Override
    public final long nanos() {
        return batch.nanos();
    }

    @Override
    public final boolean idleUntil(long nanos) {
        return batch.idleUntil(nanos);
    }

    @Override
    public void flush() {
        batch.send();
        batch.port.flush();
    }

    @Override
    public final void close() {
        try {
            batch.send();
        } finally {
            batch.port.close();
        }
    }
}
