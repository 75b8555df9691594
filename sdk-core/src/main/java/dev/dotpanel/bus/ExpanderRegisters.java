package dev.dotpanel.bus;

import dev.dotpanel.bus.Backpack.Chip;
import dev.dotpanel.input.Key;

/**
 * What differs between the expanders: setting them up, streaming states to them, and reading. Methods that reach the bus
 * are synchronized, because buttons are read from another thread.
 *
 * <p>An MCP23017 whose bus wires all lie on one port runs with BANK=1, where it looks like two MCP23008s and takes a byte
 * for each state. Otherwise it runs with BANK=0, where its address pointer alternates between ports A and B.
 */
final class ExpanderRegisters {
    private static final int IODIR = 0x00;
    private static final int IPOL = 0x01;
    private static final int IOCON = 0x05;
    private static final int GPPU = 0x06;
    private static final int GPIO = 0x09;
    private static final int IOCON_WHEN_PAIRED = 0x0A;
    private static final int BANK = 0x80;
    private static final int SEQOP = 0x20;

    private final Chip chip;
    private final I2cPort i2c;
    private final int driven;
    private final int data;
    private final int buttons;
    private final boolean paired;
    private final int streamPort;
    private final byte[] pair = new byte[2];
    private boolean configured;

    ExpanderRegisters(Backpack backpack, I2cPort i2c, int busBits, int driven, int data) {
        this.chip = backpack.chip();
        this.i2c = i2c;
        this.driven = driven;
        this.data = data;
        paired = (busBits & 0xFF) != 0 && busBits > 0xFF;
        streamPort = !paired && busBits > 0xFF ? 1 : 0;
        int inputs = 0;
        for (Key key : Key.values()) {
            inputs |= backpack.bit(key) < 0 ? 0 : 1 << backpack.bit(key);
        }
        buttons = inputs;
    }

    boolean hasDirections() {
        return chip != Chip.PCF8574;
    }

    int bytesPerState() {
        return paired ? 2 : 1;
    }

    int buttons() {
        return buttons;
    }

    /** Sets the chip up from any state, the latches before the directions so that no pin glitches. */
    synchronized void configure(int outputs) {
        configured = false;
        if (chip == Chip.MCP23017) {
            // Address 05 is IOCON if BANK is 1 and harmless if it is 0; either way BANK is 0 afterwards.
            set(IOCON, 0);
            set(IOCON_WHEN_PAIRED, mode());
        } else if (chip == Chip.MCP23008) {
            set(IOCON, mode());
        }
        if (hasDirections()) {
            setPorts(IPOL, -1, 0);
            setPorts(GPPU, -1, buttons);
            setPorts(GPIO, -1, outputs);
            setPorts(IODIR, -1, ~driven);
        }
        configured = true;
    }

    private int mode() {
        return chip == Chip.MCP23017 && !paired ? BANK | SEQOP : SEQOP;
    }

    synchronized void releaseData(boolean released) {
        setPorts(IODIR, data, ~driven | (released ? data : 0));
    }

    /** Whether any of these bits is on the port that the stream does not reach. */
    boolean leavesStream(int bits) {
        return !paired && (bits & ~(0xFF << 8 * streamPort)) != 0;
    }

    synchronized void writeOtherPort(int outputs) {
        setPorts(GPIO, ~(0xFF << 8 * streamPort), outputs);
    }

    int begin(byte[] batch) {
        if (!hasDirections()) {
            return 0;
        }
        batch[0] = (byte) address(GPIO, streamPort);
        return 1;
    }

    int append(byte[] batch, int length, int outputs) {
        batch[length] = (byte) (outputs >> 8 * streamPort);
        if (paired) {
            batch[length + 1] = (byte) (outputs >> 8);
        }
        return length + bytesPerState();
    }

    synchronized void send(byte[] batch, int length) {
        i2c.write(batch, length);
    }

    /** An MCP that has lost power has no pull-ups, and its registers may be elsewhere: its zeros are not presses. */
    synchronized int readButtons() {
        int inputs = configured && buttons != 0 ? read(buttons) : -1;
        boolean anyDown = (~inputs & buttons) != 0;
        return anyDown && hasDirections() && get(address(IOCON, 0)) != mode() ? -1 : inputs;
    }

    /** The levels of the ports that hold these bits. */
    synchronized int read(int bits) {
        if (!hasDirections()) {
            return i2c.read();
        }
        int inputs = 0;
        for (int port = 0; port < ports(); port++) {
            if ((bits >> 8 * port & 0xFF) != 0) {
                inputs |= get(address(GPIO, port)) << 8 * port;
            }
        }
        return inputs;
    }

    private void setPorts(int register, int bits, int value) {
        for (int port = 0; port < ports(); port++) {
            if ((bits >> 8 * port & 0xFF) != 0) {
                set(address(register, port), value >> 8 * port);
            }
        }
    }

    private int get(int address) {
        pair[0] = (byte) address;
        i2c.write(pair, 1);
        return i2c.read();
    }

    private void set(int address, int value) {
        pair[0] = (byte) address;
        pair[1] = (byte) value;
        i2c.write(pair, 2);
    }

    private int address(int register, int port) {
        return paired ? register * 2 + port : register + port * 0x10;
    }

    private int ports() {
        return chip == Chip.MCP23017 ? 2 : 1;
    }
}
