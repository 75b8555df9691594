package dev.dotpanel.unicode;

import static dev.dotpanel.unicode.BidiTypes.AL;
import static dev.dotpanel.unicode.BidiTypes.AN;
import static dev.dotpanel.unicode.BidiTypes.CS;
import static dev.dotpanel.unicode.BidiTypes.EN;
import static dev.dotpanel.unicode.BidiTypes.ES;
import static dev.dotpanel.unicode.BidiTypes.ET;
import static dev.dotpanel.unicode.BidiTypes.L;
import static dev.dotpanel.unicode.BidiTypes.NSM;
import static dev.dotpanel.unicode.BidiTypes.ON;
import static dev.dotpanel.unicode.BidiTypes.R;

import java.util.Arrays;

/** Gives a direction to the numbers, brackets and other neutrals in a run of one level, by the rules of UAX #9. */
final class BidiRun {
    private static final String OPENING = "([{（［「『";
    private static final String CLOSING = ")]}）］」』";
    private static final int MOST_OPEN_BRACKETS = 63;

    private final int level;
    private final byte direction;

    // Both have one more place at each end, for the direction of what lies beyond the run.
    private final char[] chars;
    private final byte[] types;
    private final int end;

    BidiRun(int length, int level, int levelBefore, int levelAfter) {
        this.level = level;
        direction = direction(level);
        end = length + 1;
        chars = new char[end + 1];
        types = new byte[end + 1];
        types[0] = direction(levelBefore);
        types[end] = direction(levelAfter);
    }

    private static byte direction(int level) {
        return level % 2 == 0 ? L : R;
    }

    void set(int index, char c, byte type) {
        chars[index + 1] = c;
        types[index + 1] = type;
    }

    void resolve() {
        marksAndArabic();
        numbers();
        brackets();
        neutrals();
    }

    /** I1 and I2. */
    int level(int index) {
        byte type = types[index + 1];
        return level + (type == direction ? 0 : direction == R || type == R ? 1 : 2);
    }

    /** W1 to W3: a mark goes with its letter, and digits after Arabic letters are Arabic numbers. */
    private void marksAndArabic() {
        byte letter = types[0];
        for (int i = 1; i < end; i++) {
            if (types[i] == NSM) {
                types[i] = types[i - 1];
            } else if (types[i] <= AL) {
                letter = types[i];
                types[i] = letter == L ? L : R;
            } else if (types[i] == EN && letter == AL) {
                types[i] = AN;
            }
        }
    }

    /** W4 to W7: separators and units join their number, and a number after Latin letters goes their way. */
    private void numbers() {
        for (int i = 1; i < end; i++) {
            byte side = types[i - 1];
            boolean separates = types[i] == CS ? side == EN || side == AN : types[i] == ES && side == EN;
            types[i] = separates && side == types[i + 1] ? side : types[i];
        }
        for (int i = 1; i < end; i++) {
            int to = i;
            while (types[to] == ET) {
                to++;
            }
            Arrays.fill(types, i, to, types[i - 1] == EN || types[to] == EN ? EN : ON);
            i = to;
        }
        byte letter = types[0];
        for (int i = 1; i < end; i++) {
            letter = types[i] <= R ? types[i] : letter;
            types[i] = types[i] > AN ? ON : types[i] == EN && letter == L ? L : types[i];
        }
    }

    /** N0: a pair of brackets goes one way, decided by what it holds and what stands before it. */
    private void brackets() {
        int[] closes = pairBrackets();
        byte before = types[0];
        for (int i = 1; i < end; i++) {
            byte inside = ON;
            for (int j = i + 1; j < closes[i] && inside != direction; j++) {
                inside = types[j] == ON ? inside : side(j);
            }
            if (inside != ON) {
                types[i] = inside == before ? inside : direction;
                types[closes[i]] = types[i];
            }
            before = types[i] == ON ? before : side(i);
        }
    }

    /** For each opening bracket, where it is closed; else 0. */
    private int[] pairBrackets() {
        var closes = new int[end];
        var open = new int[MOST_OPEN_BRACKETS];
        for (int i = 1, count = 0; i < end && count < open.length; i++) {
            int closing = types[i] == ON ? CLOSING.indexOf(chars[i]) : -1;
            if (types[i] == ON && OPENING.indexOf(chars[i]) >= 0) {
                open[count++] = i;
            }
            for (int j = count - 1; closing >= 0 && j >= 0; j--) {
                if (chars[open[j]] == OPENING.charAt(closing)) {
                    closes[open[j]] = i;
                    count = j;
                    break;
                }
            }
        }
        return closes;
    }

    /** N1 and N2: neutrals go the way of the text on both sides of them, or else the way of the run. */
    private void neutrals() {
        for (int i = 1; i < end; i++) {
            int to = i;
            while (types[to] == ON) {
                to++;
            }
            Arrays.fill(types, i, to, side(i - 1) == side(to) ? side(to) : direction);
            i = to;
        }
    }

    /** To a neutral, a number counts as right to left. */
    private byte side(int i) {
        return types[i] == L ? L : R;
    }
}
