package dev.dotpanel.display;

import dev.dotpanel.emulator.Emulator;
import java.util.function.IntPredicate;

/** Watches parts of the glass that should not change, and measures for how long any of them is wrong. */
final class Stillness {
    private long[] wrongSince = {};
    private IntPredicate isRight = part -> true;
    private long lookedAt;
    private long longest;

    /** Looks after each byte, but no more often than given. */
    Stillness(Emulator emulator, long everyNanos) {
        emulator.onTransfer(transfer -> {
            if (transfer.endNanos() - lookedAt >= everyNanos) {
                look(transfer.endNanos());
            }
        });
    }

    /** The longest that one of so many parts is wrong during an action. */
    long longestJump(int parts, IntPredicate isRight, Runnable action) {
        this.isRight = isRight;
        wrongSince = new long[parts];
        longest = 0;
        action.run();
        wrongSince = new long[0];
        return longest;
    }

    private void look(long now) {
        lookedAt = now;
        for (int part = 0; part < wrongSince.length; part++) {
            if (wrongSince[part] != 0) {
                longest = Math.max(longest, now - wrongSince[part]);
            }
            wrongSince[part] = isRight.test(part) ? 0 : wrongSince[part] == 0 ? now : wrongSince[part];
        }
    }
}
