package dev.dotpanel.trace.guess;

import dev.dotpanel.instruction.Wires;

/** The kinds of parallel bus. */
public enum Bus {
    CHARACTER_4(4),
    CHARACTER_8(8),
    GRAPHIC(8);

    private static final int[] NIBBLE = {4, 5, 6, 7};
    private static final int[] BYTE = {0, 1, 2, 3, 4, 5, 6, 7};
    private static final int SAMPLE = 600;

    public final int dataBits;

    Bus(int dataBits) {
        this.dataBits = dataBits;
    }

    /** The bus as which the pulses on a module's pins make most sense. */
    public static Bus of(Pulses pins) {
        Bus best = CHARACTER_4;
        for (Bus bus : values()) {
            best = bus.cost(pins, Traffic.EITHER_HALF) < best.cost(pins, Traffic.EITHER_HALF) ? bus : best;
        }
        return best;
    }

    Traffic group(Pulses pulses, int rs, int rw, int skipped) {
        return this == CHARACTER_4 ? Traffic.paired(pulses, rs, rw, skipped) : Traffic.whole(pulses, rs, rw);
    }

    /** The bytes in pulses on a module's pins. */
    Traffic decode(Pulses pins, int skipped) {
        return group(pins, Wires.RS, Wires.RW, skipped).decode(dataBits == 4 ? NIBBLE : BYTE, dataBits);
    }

    float cost(Traffic decoded) {
        return decoded.cost + (this == GRAPHIC ? GraphicSense.cost(decoded) : CharacterSense.cost(decoded, dataBits));
    }

    /** The cost of the first pulses on a module's pins. Changes of D0 to D3 count against a bus that does not use them. */
    float cost(Pulses pins, int skipped) {
        Pulses first = pins.withShortRuns(SAMPLE);
        float cost = cost(decode(first, skipped));
        for (int i = 1; dataBits == 4 && i < first.count; i++) {
            boolean writes = ((first.levels[i] | first.levels[i - 1]) & Wires.RW) == 0;
            cost += writes && ((first.levels[i] ^ first.levels[i - 1]) & 0x0F) != 0 ? 5 : 0;
        }
        return cost;
    }
}
