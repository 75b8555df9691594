package dev.dotpanel.emulator;

import dev.dotpanel.instruction.Ks0066;

/** The two restrictions on Clear and Home in Seiko's character manual. Neither chip's own datasheet has them. */
final class HomeRestrictions {
    private static final long NONE = -1;
    private static final int FORBIDDEN_CLOCKS = 400;

    private final FindingLog log;
    private final String name;
    private long homeOwedSince = NONE;

    HomeRestrictions(FindingLog log, String name) {
        this.log = log;
        this.name = name;
    }

    void powerOn() {
        homeOwedSince = NONE;
    }

    /** Judges what the chip is about to execute: an instruction, or -1 for data. */
    void before(long now, int instruction, Ks0066Core core, int hertz) {
        boolean home = (instruction & ~1) == Ks0066.HOME;
        long owedSince = homeOwedSince;
        homeOwedSince = (home || instruction == Ks0066.CLEAR) && core.shift != 0 && !core.unseen.shift ? now : NONE;
        if (owedSince != NONE && (!home || isForbiddenInterval(now - owedSince, hertz))) {
            log.add(Rule.HOME_WHILE_SHIFTED, owedSince, name);
        }
        if (home && !core.unseen.address && !core.inCgRam && (core.addressCounter & ~0x44) == 0x23) {
            log.add(Rule.HOME_DESTROYS_DATA, now, name);
        }
    }

    /** The manual gives no tolerance; the nearest whole clock is taken. */
    private static boolean isForbiddenInterval(long nanos, int hertz) {
        return Math.round(nanos * 1e-9 * hertz) % FORBIDDEN_CLOCKS == 0;
    }

    void judgeState(FindingLog state) {
        if (homeOwedSince != NONE) {
            state.add(Rule.HOME_WHILE_SHIFTED, homeOwedSince, name);
        }
    }
}
