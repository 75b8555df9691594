package dev.dotpanel.unicode;

import static dev.dotpanel.unicode.BidiTypes.AL;
import static dev.dotpanel.unicode.BidiTypes.BN;
import static dev.dotpanel.unicode.BidiTypes.FSI;
import static dev.dotpanel.unicode.BidiTypes.L;
import static dev.dotpanel.unicode.BidiTypes.LRE;
import static dev.dotpanel.unicode.BidiTypes.LRO;
import static dev.dotpanel.unicode.BidiTypes.ON;
import static dev.dotpanel.unicode.BidiTypes.PDF;
import static dev.dotpanel.unicode.BidiTypes.PDI;
import static dev.dotpanel.unicode.BidiTypes.R;
import static dev.dotpanel.unicode.BidiTypes.RLE;
import static dev.dotpanel.unicode.BidiTypes.RLI;
import static dev.dotpanel.unicode.BidiTypes.RLO;
import static dev.dotpanel.unicode.BidiTypes.S;
import static dev.dotpanel.unicode.BidiTypes.WS;

import java.util.Arrays;

/**
 * The level of each char of a line by Unicode's bidirectional algorithm (UAX #9), whose rules the comments name. Odd
 * levels run right to left. {@code java.text.Bidi} does the same, but a sketch in the browser does not have it.
 */
final class BidiLevels {
    /** Deeper controls are ignored, which bounds the work. Real text nests two or three. */
    private static final int DEEPEST = 30;

    private final String line;
    private final byte[] types;
    private final byte[] levels;

    private BidiLevels(String line) {
        this.line = line;
        types = new byte[line.length()];
        levels = new byte[line.length()];
        for (int i = 0; i < types.length; i++) {
            boolean secondHalf = i > 0 && Character.isSurrogatePair(line.charAt(i - 1), line.charAt(i));
            types[i] = secondHalf ? BN : BidiTypes.of(line.codePointAt(i));
        }
    }

    static byte[] of(String line) {
        var bidi = new BidiLevels(line);
        int level = bidi.startsRightToLeft(0, line.length()) ? 1 : 0;
        bidi.resolve(0, line.length(), level, 0);
        bidi.resetTrailingSpace(level);
        return bidi.levels;
    }

    static boolean startsRightToLeft(String line) {
        return new BidiLevels(line).startsRightToLeft(0, line.length());
    }

    /** P2 and P3: the first letter outside any isolate decides. */
    private boolean startsRightToLeft(int start, int end) {
        for (int i = start; i < end; i = BidiTypes.opensIsolate(types[i]) ? endOfIsolate(i, end) : i + 1) {
            if (types[i] <= AL) {
                return types[i] != L;
            }
        }
        return false;
    }

    private int endOfIsolate(int opening, int end) {
        for (int i = opening, open = 0; i < end; i++) {
            open += BidiTypes.opensIsolate(types[i]) ? 1 : types[i] == PDI ? -1 : 0;
            if (open == 0) {
                return i;
            }
        }
        return end;
    }

    /** X1 to X10, for the line or for what an isolate holds. To the text around it, an isolate is a neutral. */
    private void resolve(int start, int end, int base, int depth) {
        var kept = new int[end - start];
        int count = 0;
        var embedded = new int[DEEPEST + 1];
        var overrides = new byte[DEEPEST + 1];
        embedded[0] = base;
        overrides[0] = ON;
        for (int i = start, top = 0; i < end; i++) {
            byte type = types[i];
            levels[i] = (byte) embedded[top];
            if (type == PDF) {
                top = Math.max(0, top - 1);
            } else if (type >= LRE && type <= RLO) {
                if (depth + top < DEEPEST) {
                    embedded[top + 1] = above(embedded[top], type == RLE || type == RLO);
                    overrides[++top] = type == RLO ? R : type == LRO ? L : ON;
                }
            } else if (type != BN) {
                int at = i;
                if (BidiTypes.opensIsolate(type) && depth + top < DEEPEST) {
                    int close = endOfIsolate(i, end);
                    boolean reversed = type == RLI || (type == FSI && startsRightToLeft(i + 1, close));
                    resolve(i + 1, close, above(embedded[top], reversed), depth + top + 1);
                    i = close - 1;
                }
                types[at] = overrides[top] != ON ? overrides[top] : type > ON ? ON : type;
                kept[count++] = at;
            }
        }
        resolveRuns(Arrays.copyOf(kept, count), base);
    }

    /** The least level above this one that runs the given way. */
    private static int above(int level, boolean rightToLeft) {
        return rightToLeft ? (level + 1) | 1 : (level + 2) & ~1;
    }

    private void resolveRuns(int[] kept, int base) {
        for (int from = 0, previous = base; from < kept.length; ) {
            int level = levels[kept[from]];
            int to = from;
            while (to < kept.length && levels[kept[to]] == level) {
                to++;
            }
            int next = to < kept.length ? levels[kept[to]] : base;
            var run = new BidiRun(to - from, level, Math.max(level, previous), Math.max(level, next));
            for (int i = from; i < to; i++) {
                run.set(i - from, line.charAt(kept[i]), types[kept[i]]);
            }
            run.resolve();
            for (int i = from; i < to; i++) {
                levels[kept[i]] = (byte) run.level(i - from);
            }
            previous = level;
            from = to;
        }
    }

    /** L1: tabs, and the space before a tab or at the end, go the way of the line. */
    private void resetTrailingSpace(int level) {
        boolean trailing = true;
        for (int i = line.length() - 1; i >= 0; i--) {
            byte type = Character.isSurrogate(line.charAt(i)) ? ON : BidiTypes.of(line.charAt(i));
            trailing = type == S || (trailing && (type == WS || type == BN || type > ON));
            levels[i] = trailing ? (byte) level : levels[i];
        }
    }
}
