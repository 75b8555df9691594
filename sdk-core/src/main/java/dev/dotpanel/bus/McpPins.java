package dev.dotpanel.bus;

import dev.dotpanel.instruction.Wires;
import java.util.Optional;

/**
 * The MCP23008 and MCP23017, whose pins are behind registers.
 *
 * <p>An MCP23017 whose bus wires all lie on one port runs with BANK=1, where it looks like two MCP23008s and takes a byte
 * for each state. Otherwise it runs with BANK=0, where its address pointer alternates between ports A and B.
 */
final class McpPins extends ExpanderPins {
    private static final int IODIR = 0x00;
    private static final int IPOL = 0x01;
    private static final int IOCON = 0x05;
    private static final int GPPU = 0x06;
    private static final int GPIO = 0x09;
    private static final int OLAT = 0x0A;
    private static final int IOCON_WHEN_PAIRED = 0x0A;
    private static final int BANK = 0x80;
    private static final int SEQOP = 0x20;
    private static final int ALL = -1;

    private final int ports;
    private final boolean paired;

    /** The port that states are streamed to, unless they go in pairs. */
    private final int streamPort;

    private final byte[] message = new byte[2];
    private boolean configured;

    McpPins(Backpack backpack, I2cBatch batch) {
        super(backpack, batch);
        int busBits = bits(~Wires.LIGHTS);
        ports = backpack.chip().bits / 8;
        paired = (busBits & 0xFF) != 0 && busBits > 0xFF;
        streamPort = !paired && busBits > 0xFF ? 1 : 0;
    }

    @Override
    int headerBytes() {
        return 1;
    }

    @Override
    int bytesPerState() {
        return paired ? 2 : 1;
    }

    @Override
    void addState(int outputs) {
        if (batch.isEmpty()) {
            batch.add(address(GPIO, streamPort));
        }
        batch.add(outputs >> 8 * streamPort);
        if (paired) {
            batch.add(outputs >> 8);
        }
    }

    /** Sets the chip up from any state, the latches before the directions so that no pin glitches. */
    @Override
    public void restore() {
        batch.send();
        levels &= ~(Wires.ENABLES | Wires.RW);
        synchronized (batch) {
            configured = false;
            setMode();
            setPorts(IPOL, ALL, 0);
            setPorts(GPPU, ALL, buttons);
            setPorts(GPIO, ALL, outputs(levels));
            setPorts(IODIR, ALL, ~bits(ALL));
            configured = true;
        }
    }

    private void setMode() {
        if (ports == 2) {
            // Address 05 is IOCON if BANK is 1 and harmless if it is 0; either way BANK is 0 afterwards.
            set(IOCON, 0);
        }
        set(ports == 2 ? IOCON_WHEN_PAIRED : IOCON, mode());
    }

    private int mode() {
        return ports == 2 && !paired ? BANK | SEQOP : SEQOP;
    }

    /** A chip whose backlight pins are still inputs has just been powered on, and there is nothing to keep. */
    @Override
    public Optional<Backlight> keepBacklight() {
        int lights = bits(Wires.LIGHTS);
        synchronized (batch) {
            setMode();
            boolean driven = lights != 0 && (getPorts(IODIR, lights) & lights) == 0;
            Backlight found = driven ? Backlight.of(levels(getPorts(OLAT, lights))) : Backlight.ON;
            levels = (levels & ~Wires.LIGHTS) | found.levels();
            return Optional.of(found);
        }
    }

    @Override
    public void write(int next) {
        boolean turns = ((levels ^ next) & Wires.RW) != 0;
        boolean reading = (next & Wires.RW) != 0;
        int data = bits(Wires.DATA);
        if (turns && reading) {
            setNow(IODIR, data, ~bits(ALL) | data);
        }
        int otherPort = paired ? 0 : ~(0xFF << 8 * streamPort);
        if (((outputs(levels) ^ outputs(next)) & otherPort) != 0) {
            setNow(GPIO, otherPort, outputs(next));
        }
        levels = next;
        append(next);
        if (turns && !reading) {
            setNow(IODIR, data, ~bits(ALL));
        }
    }

    private void setNow(int register, int bits, int value) {
        batch.send();
        synchronized (batch) {
            setPorts(register, bits, value);
        }
    }

    @Override
    public int read() {
        batch.send();
        synchronized (batch) {
            return levels(getPorts(GPIO, bits(Wires.DATA))) & Wires.DATA;
        }
    }

    /** A chip that has lost power has no pull-ups, and its registers may be elsewhere: its zeros are not presses. */
    @Override
    int buttonLevels() {
        synchronized (batch) {
            int inputs = configured ? getPorts(GPIO, buttons) : ALL;
            boolean anyDown = (~inputs & buttons) != 0;
            return anyDown && get(address(IOCON, 0)) != mode() ? ALL : inputs;
        }
    }

    /** Reads a register of each port that holds any of these bits. */
    private int getPorts(int register, int bits) {
        int value = 0;
        for (int port = 0; port < ports; port++) {
            if ((bits >> 8 * port & 0xFF) != 0) {
                value |= get(address(register, port)) << 8 * port;
            }
        }
        return value;
    }

    private void setPorts(int register, int bits, int value) {
        for (int port = 0; port < ports; port++) {
            if ((bits >> 8 * port & 0xFF) != 0) {
                set(address(register, port), value >> 8 * port);
            }
        }
    }

    private int get(int address) {
        message[0] = (byte) address;
        batch.port.write(message, 1);
        return batch.port.read();
    }

    private void set(int address, int value) {
        message[0] = (byte) address;
        message[1] = (byte) value;
        batch.port.write(message, 2);
    }

    private int address(int register, int port) {
        return paired ? register * 2 + port : register + port * 0x10;
    }
}
