package dev.dotpanel.emulator.twin;

/** The registers and address pointer of an MCP23008 or MCP23017. Interrupts are not modelled. */
final class McpTwin implements Twin {
    private static final int IODIR = 0x00;
    private static final int IPOL = 0x01;
    private static final int IOCON = 0x05;
    private static final int GPIO = 0x09;
    private static final int OLAT = 0x0A;
    private static final int BANK = 0x80;
    private static final int SEQOP = 0x20;

    private final Socket socket;
    private final boolean twoPorts;

    /** Port A in the low byte, port B in the high one. */
    private final int[] registers = new int[OLAT + 1];

    private int pointer;
    private boolean expectsAddress;
    private boolean written;
    private boolean assumed;

    McpTwin(Socket socket, boolean twoPorts) {
        this.socket = socket;
        this.twoPorts = twoPorts;
        registers[IODIR] = 0xFFFF;
    }

    @Override
    public void powerOn(long nanos) {
        socket.drive(nanos, registers[OLAT], registers[IODIR]);
    }

    @Override
    public void start() {
        expectsAddress = true;
    }

    @Override
    public void write(long nanos, int value) {
        if (expectsAddress) {
            pointer = value;
            expectsAddress = false;
        } else {
            if (!written && socket.isCapture()) {
                assumeSetUp();
            }
            written = true;
            store(value);
        }
        socket.drive(nanos, registers[OLAT], registers[IODIR]);
    }

    /**
     * A capture whose first write goes to the pins has missed the set-up. The pins are then taken to be outputs, and the
     * address pointer to stay where it is, which does no harm to a driver that writes one byte at a time.
     */
    private void assumeSetUp() {
        boolean banked = pointer == GPIO || pointer == 0x10 + GPIO || pointer == 0x10 + OLAT;
        if ((twoPorts && banked) || pointsAtPins()) {
            registers[IOCON] = ((twoPorts && banked ? BANK : 0) | SEQOP) * 0x101;
            registers[IODIR] = 0;
            assumed = true;
        }
    }

    private boolean pointsAtPins() {
        return register() == GPIO || register() == OLAT;
    }

    private void store(int value) {
        if (assumed && !pointsAtPins()) {
            assumed = false; // the set-up comes after all
            registers[IOCON] &= ~(SEQOP * 0x101);
        }
        int register = register();
        if (register == IOCON) {
            registers[IOCON] = value * 0x101;
        } else if (register >= 0) {
            int target = register == GPIO ? OLAT : register;
            registers[target] = (registers[target] & ~(0xFF << shift())) | value << shift();
        }
        advance();
    }

    @Override
    public int read(int outside) {
        int register = register();
        int pins = ((outside ^ registers[IPOL]) & registers[IODIR]) | (registers[OLAT] & ~registers[IODIR]);
        int value = register < 0 ? 0 : (register == GPIO ? pins : registers[register]) >> shift() & 0xFF;
        advance();
        return value;
    }

    private boolean paired() {
        return twoPorts && (registers[IOCON] & BANK) == 0;
    }

    private int register() {
        int register = paired() ? pointer / 2 : twoPorts ? pointer & ~0x10 : pointer;
        return register <= OLAT ? register : -1;
    }

    private int shift() {
        return 8 * (paired() ? pointer & 1 : pointer >> 4 & 1);
    }

    private void advance() {
        if ((registers[IOCON] & SEQOP) != 0) {
            pointer ^= paired() ? 1 : 0;
        } else if (paired()) {
            pointer = (pointer + 1) % (2 * registers.length);
        } else if (register() == OLAT) {
            pointer = twoPorts && pointer == OLAT ? 0x10 : 0;
        } else {
            pointer++;
        }
    }
}
