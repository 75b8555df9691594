package dev.dotpanel.emulator;

import dev.dotpanel.instruction.Ks0066;
import dev.dotpanel.instruction.Wires;

/**
 * Follows a character controller's initialisation, to find a Function Set that comes too late and data wires in reverse
 * order. Both are judged on the present state, since initialising again puts them right.
 */
final class StartUpWatch {
    private static final long NEVER = -1;
    private static final int RESTART_LENGTH = 3;
    private static final int OPENING_LENGTH = 8;

    private final StringBuilder mirroredNibbles = new StringBuilder();
    private long firstAt;
    private int pulses;
    private boolean mirroredBeginsWell;
    private boolean mirroredSwitchesOn;
    private boolean beganWell;

    private boolean functionChosen;
    private boolean otherExecuted;
    private int functionSetsInARow;
    private long lateSince;

    void powerOn() {
        mirroredNibbles.setLength(0);
        pulses = 0;
        mirroredBeginsWell = false;
        mirroredSwitchesOn = false;
        beganWell = false;
        functionChosen = false;
        otherExecuted = false;
        functionSetsInARow = 0;
        lateSince = NEVER;
    }

    /** The initialisation was not seen, so there is nothing to judge. */
    void joinLate() {
        pulses = OPENING_LENGTH;
        functionChosen = true;
    }

    /** Takes each pulse of a write as it is on the wires, since reversed wires never get a chip into the right mode. */
    void pulse(long now, int levels) {
        if (pulses >= OPENING_LENGTH || (levels & Wires.RS) != 0) {
            pulses = OPENING_LENGTH;
            return;
        }
        int mirrored = Wires.reversed(levels);
        if (pulses++ == 0) {
            firstAt = now;
            beganWell = Integer.highestOneBit(levels & Wires.DATA) == Ks0066.FUNCTION_SET;
            mirroredBeginsWell = mirrored >> 4 == 3;
        }
        mirroredSwitchesOn |= mirrored >> 2 == (Ks0066.DISPLAY_CONTROL | Ks0066.DISPLAY_ON) >> 2 && pulses > 1;
        mirroredNibbles.append(Character.forDigit(mirrored & 15, 16));
    }

    /** Takes what the chip is about to execute: an instruction, or -1 for data. */
    void before(long now, int instruction, boolean eightBit) {
        if (Integer.highestOneBit(instruction) != Ks0066.FUNCTION_SET) {
            otherExecuted = true;
            functionSetsInARow = 0;
            return;
        }
        boolean changesWidth = eightBit != ((instruction & Ks0066.EIGHT_BIT) != 0);
        if (changesWidth || ++functionSetsInARow >= RESTART_LENGTH) {
            lateSince = NEVER;
            otherExecuted = false;
        } else if (otherExecuted && !functionChosen) {
            lateSince = now;
        }
        // The lone nibble that selects 4 bits has no room for the lines and the font.
        functionChosen = !(changesWidth && eightBit);
    }

    void judgeState(FindingLog state, String name) {
        if (isReversed()) {
            state.add(Rule.REVERSED_DATA, firstAt, name);
        } else if (lateSince != NEVER) {
            state.add(Rule.FUNCTION_SET_LATE, lateSince, name);
        }
    }

    private boolean isReversed() {
        boolean narrow = Ks0066.selectsFourBits(mirroredNibbles.toString());
        return !beganWell && (narrow || (mirroredBeginsWell && mirroredSwitchesOn));
    }
}
