package dev.dotpanel.trace.guess;

import dev.dotpanel.instruction.Ks0066;

/** What programs usually send to a character module. The probabilities are estimates, not measurements. */
final class CharacterSense {
    private static final float[] INSTRUCTIONS = new float[256];

    /** Clear and Home take 1.52 ms. A host that waits much less than that did not send one. */
    private static final float LEAST_SLOW_MICROS = 1000;

    /** What a thing costs that a program could do, but has no reason to. */
    private static final float ODD = 7;

    static {
        for (int code = 0; code < 256; code++) {
            INSTRUCTIONS[code] = Bits.of(probability(code));
        }
    }

    private final TextSense text = new TextSense();
    private final int dataBits;

    /** The instruction just before, or -1. */
    private int last = -1;

    private int repeats;
    private int lastStatus;
    private int address;

    /** The instruction that sets the kind of address in use; 0 while that is unknown. */
    private int pointsAt;

    private CharacterSense(int dataBits) {
        this.dataBits = dataBits;
    }

    private static double probability(int code) {
        return switch (code) {
            case 0x01, 0x0C, 0x80, 0xC0 -> 0.07;
            case 0x02, 0x06, 0x18, 0x1C, 0x28, 0x30, 0x32, 0x33, 0x38, 0x40, 0x94, 0xD4 -> 0.022;
            case 0x03, 0x04, 0x07, 0x08, 0x0D, 0x0E, 0x0F, 0x10, 0x14, 0x20, 0x90, 0xD0 -> 0.008;
            default -> {
                int address = code & 0x3F;
                if (code >= Ks0066.SET_DD_ADDRESS) {
                    yield address < 20 ? 0.004 : address < 40 ? 0.0015 : 0.0001;
                }
                yield code >= Ks0066.SET_CG_ADDRESS && code % 8 == 0 ? 0.005 : code == 0 ? 0.00002 : 0.0001;
            }
        };
    }

    static float cost(Traffic traffic, int dataBits) {
        var sense = new CharacterSense(dataBits);
        float cost = 0;
        for (int i = 0; i < traffic.count; i++) {
            int value = traffic.values[i];
            boolean polled = i + 1 == traffic.count || traffic.kinds[i + 1] == Traffic.STATUS;
            cost += traffic.weights[i]
                    * switch (traffic.kinds[i]) {
                        case Traffic.INSTRUCTION ->
                            sense.instruction(value, !polled && traffic.microsAfter[i] < LEAST_SLOW_MICROS);
                        case Traffic.STATUS -> sense.status(value);
                        case Traffic.WRITE -> sense.data(value);
                        default -> sense.data(value) + 0.5f;
                    };
        }
        return cost;
    }

    private float instruction(int code, boolean hurried) {
        repeats = code == last ? repeats + 1 : 0;
        boolean functionSet = code >> 5 == 1;
        float alone = INSTRUCTIONS[code] - (functionSet && last >> 5 == 1 ? 3 : 0);
        float cost = repeats > 1 ? 0.3f : repeats == 1 ? Math.min(alone, 4) : alone;
        // Only two lone nibbles make 32 or 33, and a CG RAM address is set in order to use it.
        boolean narrow = code >> 4 == 2 || code == 0x32 || code == 0x33;
        cost += (functionSet && narrow != (dataBits == 4) ? ODD : 0) + (last >> 6 == 1 ? ODD : 0);
        last = code;
        if (Ks0066.isSlow(code)) {
            pointsAt = Ks0066.SET_DD_ADDRESS;
            address = 0;
            cost += hurried ? ODD : 0;
        } else if (code >= Ks0066.SET_CG_ADDRESS) {
            pointsAt = Integer.highestOneBit(code);
            address = code - pointsAt;
        }
        return cost;
    }

    /** A status holds the address counter, which may lag by one; or, in a simulation, always the same. */
    private float status(int value) {
        boolean expected = ((address - value) & 0x7F) <= 1 || ((value ^ lastStatus) & 0x7F) == 0;
        lastStatus = value;
        address = value;
        return expected ? 1.5f : 14;
    }

    private float data(int value) {
        float asText = text.next(value);
        float asGlyph = value < 0x20 ? Math.min(asText, 4.5f) : 12;
        last = -1;
        address++;
        return pointsAt == 0 ? Math.min(asText, asGlyph) : pointsAt == Ks0066.SET_CG_ADDRESS ? asGlyph : asText;
    }
}
