package dev.dotpanel.trace;

/** Turns SCL and SDA into what each device on the bus does. A byte that nobody acknowledged does nothing. */
final class I2cDecoder {
    /** The event of a write transaction beginning. A byte that is written is its own event, 0 to 255. */
    static final int START = 256;

    /** The event of a device sampling its pins for a read. */
    static final int READ = 257;

    /** Receives each event at the rising edge of an acknowledge's clock. */
    interface Listener {
        void happened(long nanos, int address, int event);
    }

    private enum State {
        IGNORING,
        ADDRESS,
        WRITING,
        READING
    }

    private final Listener listener;
    private State state = State.IGNORING;
    // The bus is taken to have been idle, since an analyzer is often triggered by the first start.
    private boolean clock = true;
    private boolean data = true;
    private int shifted;
    private int count;
    private int address;

    I2cDecoder(Listener listener) {
        this.listener = listener;
    }

    /** SDA changing in the very sample in which SCL does is data, not a start or a stop. */
    void at(long nanos, boolean scl, boolean sda) {
        if (scl && clock && sda != data) {
            state = sda ? State.IGNORING : State.ADDRESS;
            count = 0;
        } else if (scl && !clock && state != State.IGNORING) {
            if (count++ < 8) {
                shifted = (shifted << 1 | (sda ? 1 : 0)) & 0xFF;
            } else if (sda) {
                state = State.IGNORING;
            } else {
                count = 0;
                acknowledged(nanos);
            }
        }
        clock = scl;
        data = sda;
    }

    private void acknowledged(long nanos) {
        int event = shifted;
        if (state == State.ADDRESS) {
            address = shifted >> 1;
            state = (shifted & 1) == 0 ? State.WRITING : State.READING;
            event = START;
        }
        listener.happened(nanos, address, state == State.READING ? READ : event);
    }
}
