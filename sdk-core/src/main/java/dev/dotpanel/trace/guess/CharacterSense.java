package dev.dotpanel.trace.guess;

import dev.dotpanel.instruction.Ks0066;

/** What programs usually send to a character module. The probabilities are estimates, not measurements. */
final class CharacterSense {
    private static final float[] INSTRUCTIONS = new float[256];

    /** Clear and Home take 1.52 ms. A host that waits much less than that did not send one. */
    private static final float LEAST_SLOW_MICROS = 1000;

    static {
        for (int code = 0; code < 256; code++) {
            INSTRUCTIONS[code] = Bits.of(probability(code));
        }
    }

    private CharacterSense() {}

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
        float cost = 0;
        var text = new TextSense();
        int instruction = -1;
        int status = 0;
        int repeats = 0;
        int pointsAt = 0;
        for (int i = 0; i < traffic.count; i++) {
            int value = traffic.values[i];
            if (traffic.kinds[i] == Traffic.INSTRUCTION) {
                repeats = value == instruction ? repeats + 1 : 0;
                boolean functionSets = value >> 5 == 1 && instruction >> 5 == 1;
                float alone = INSTRUCTIONS[value] - (functionSets ? 3 : 0);
                cost += repeats > 1 ? 0.3f : repeats == 1 ? Math.min(alone, 4) : alone;
                // Only two lone nibbles make 32 or 33, and a CG RAM address is set in order to use it.
                boolean narrow = value >> 4 == 2 || value == 0x32 || value == 0x33;
                cost += value >> 5 == 1 && narrow != (dataBits == 4) ? 6 : 0;
                cost += instruction >> 6 == 1 ? 6 : 0;
                instruction = value;
                if (Ks0066.isSlow(value)) {
                    pointsAt = Ks0066.SET_DD_ADDRESS;
                    boolean hurried = traffic.microsAfter[i] < LEAST_SLOW_MICROS;
                    cost += hurried && i + 1 < traffic.count && traffic.kinds[i + 1] != Traffic.STATUS ? 8 : 0;
                } else if (value >= Ks0066.SET_CG_ADDRESS) {
                    pointsAt = Integer.highestOneBit(value);
                }
            } else if (traffic.kinds[i] == Traffic.STATUS) {
                cost += ((value - status) & 0x7F) <= 1 ? 1.5f : 9;
                status = value;
            } else {
                float asText = text.next(value);
                float asGlyph = value < 0x20 ? Math.min(asText, 4.5f) : 12;
                cost += pointsAt == 0
                        ? Math.min(asText, asGlyph + 1)
                        : pointsAt == Ks0066.SET_CG_ADDRESS ? asGlyph : asText;
                cost += traffic.kinds[i] == Traffic.READ ? 0.5f : 0;
                instruction = -1;
            }
        }
        return cost;
    }
}
