package dev.dotpanel.emulator;

/** The registers and address pointer of an MCP23008 or MCP23017. Interrupts are not modelled. */
final class McpRegisters {
    private static final int IODIR = 0x00;
    private static final int IPOL = 0x01;
    private static final int IOCON = 0x05;
    private static final int GPIO = 0x09;
    private static final int OLAT = 0x0A;
    private static final int BANK = 0x80;
    private static final int SEQOP = 0x20;

    private final boolean twoPorts;

    /** Port A in the low byte, port B in the high one. */
    private final int[] registers = new int[OLAT + 1];

    private int pointer;
    private boolean expectsAddress;

    McpRegisters(boolean twoPorts) {
        this.twoPorts = twoPorts;
        registers[IODIR] = 0xFFFF;
    }

    int latches() {
        return registers[OLAT];
    }

    int inputs() {
        return registers[IODIR];
    }

    void start() {
        expectsAddress = true;
    }

    void write(int value) {
        if (expectsAddress) {
            pointer = value;
            expectsAddress = false;
            return;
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

    /** Reads the register pointed at, given the levels that the outside world puts on the pins. */
    int read(int outside) {
        int register = register();
        int pins = ((outside ^ registers[IPOL]) & inputs()) | (latches() & ~inputs());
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
