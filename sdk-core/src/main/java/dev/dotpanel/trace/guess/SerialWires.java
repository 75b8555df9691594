package dev.dotpanel.trace.guess;

/** Finds the wires of an I2C bus or of a shift register among a tape's, by counting clocks. */
public final class SerialWires {
    private static final int TRIED = 6;

    private SerialWires() {}

    /** SCL and SDA, or nothing: the two for which nine clocks a byte come between each start and its stop. */
    public static int[] i2c(Tape tape, int candidates) {
        int[] wires = tape.busiest(candidates);
        int[] best = {};
        int most = 0;
        for (int a = 0; a < Math.min(wires.length, TRIED); a++) {
            for (int b = 0; b < Math.min(wires.length, TRIED); b++) {
                int bytes = a == b ? 0 : framedBytes(tape, 1 << wires[a], 1 << wires[b]);
                if (bytes > most) {
                    most = bytes;
                    best = new int[] {wires[a], wires[b]};
                }
            }
        }
        return best;
    }

    private static int framedBytes(Tape tape, int scl, int sda) {
        int bytes = 0;
        int whole = 0;
        int broken = 0;
        int clocks = -1;
        for (int i = 1; i < tape.size(); i++) {
            int before = tape.levels(i - 1) | tape.floating(i - 1);
            int now = tape.levels(i) | tape.floating(i);
            if ((before & now & scl) != 0 && ((before ^ now) & sda) != 0) {
                // The stop, or a repeated start, takes one more rise of the clock.
                boolean framed = clocks > 9 && clocks % 9 == 1;
                whole += framed ? 1 : 0;
                bytes += framed ? clocks / 9 : 0;
                broken += !framed && clocks >= 0 ? 1 : 0;
                clocks = (now & sda) == 0 ? 0 : -1;
            } else if ((~before & now & scl) != 0 && clocks >= 0) {
                clocks++;
            }
        }
        return whole > 4 * broken && bytes >= 4 ? bytes : 0;
    }

    /** Data, clock and latch, or nothing: the latch rises once for each eight rises of the clock. */
    public static int[] shiftRegister(Tape tape, int candidates) {
        int[] wires = tape.busiest(candidates);
        for (int clock = 0; clock < Math.min(wires.length, TRIED); clock++) {
            for (int latch = clock + 1; latch < Math.min(wires.length, TRIED); latch++) {
                if (wires.length > 2 && latches(tape, 1 << wires[clock], 1 << wires[latch])) {
                    int data = 0;
                    while (data < wires.length && (data == clock || data == latch || tape.isClock(wires[data]))) {
                        data++;
                    }
                    return data == wires.length ? new int[0] : new int[] {wires[data], wires[clock], wires[latch]};
                }
            }
        }
        return new int[0];
    }

    private static boolean latches(Tape tape, int clock, int latch) {
        int whole = 0;
        int broken = 0;
        int clocks = 0;
        int whileHigh = 0;
        for (int i = 1; i < tape.size(); i++) {
            int rises = tape.levels(i) & ~tape.levels(i - 1);
            clocks += (rises & clock) != 0 ? 1 : 0;
            whileHigh += (rises & clock) != 0 && (tape.levels(i - 1) & latch) != 0 ? 1 : 0;
            if ((rises & latch) != 0) {
                // A latch rests during the shift. In a loop, a data wire too may rise once for eight pulses of E.
                boolean framed = clocks == 8 && whileHigh % 8 == 0;
                whole += framed ? 1 : 0;
                broken += framed ? 0 : 1;
                clocks = 0;
                whileHigh = 0;
            }
        }
        return whole >= 8 && whole > 8 * broken;
    }
}
