package dev.dotpanel.emulator;

import java.util.Arrays;

/** What a capture that starts late has not yet shown of a character controller. After power-on, that is nothing. */
final class Unseen {
    final boolean[] ddRam = new boolean[0x80];
    final boolean[] cgRam = new boolean[0x40];
    boolean address;
    boolean shift;
    boolean lines;

    /** Whether the next pulse is the second half of a byte whose first half was missed. */
    boolean firstHalf;

    void setAll(boolean unseen) {
        Arrays.fill(ddRam, unseen);
        Arrays.fill(cgRam, unseen);
        address = unseen;
        shift = unseen;
        lines = unseen;
        firstHalf = false;
    }
}
