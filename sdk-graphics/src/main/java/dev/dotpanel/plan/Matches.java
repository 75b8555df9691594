package dev.dotpanel.plan;

import java.util.Arrays;

/** Pairs of equal writes in two programs, in order in both. They are kept last first. */
final class Matches {
    int[] inFirst = new int[0];
    int[] inSecond = new int[0];
    int count;

    private int[] positions = new int[0];
    private int[] table = new int[0];

    private void reset(Program first) {
        count = 0;
        if (inFirst.length < first.length) {
            inFirst = new int[first.writes.length];
            inSecond = new int[first.writes.length];
        }
    }

    private void add(int i, int j) {
        inFirst[count] = i;
        inSecond[count++] = j;
    }

    /** The writes that are equal at the same place in both, which cost no waiting to share. */
    void findAligned(Program first, Program second) {
        reset(first);
        for (int i = Math.min(first.length, second.length) - 1; i >= 0; i--) {
            if (first.symbol(i) == second.symbol(i)) {
                add(i, i);
            }
        }
    }

    /**
     * A longest common subsequence, by the bit-parallel method of Crochemore and others. Row j of the table has a bit for
     * each write of the first program, which is 0 where the subsequence with j writes of the second grows by one.
     */
    void findLongest(Program first, Program second) {
        reset(first);
        int words = (first.length + 31) >> 5;
        if (positions.length < (Program.SYMBOL + 1) * words) {
            positions = new int[(Program.SYMBOL + 1) * words];
        }
        if (table.length < (second.length + 1) * words) {
            table = new int[(second.writes.length + 1) * words];
        }
        for (int i = 0; i < first.length; i++) {
            positions[first.symbol(i) * words + (i >> 5)] |= 1 << i;
        }
        Arrays.fill(table, 0, words, -1);
        for (int j = 0; j < second.length; j++) {
            fillRow(j * words, second.symbol(j) * words, words);
        }
        for (int i = 0; i < first.length; i++) {
            positions[first.symbol(i) * words + (i >> 5)] = 0;
        }
        for (int i = first.length - 1, j = second.length - 1; i >= 0 && j >= 0; ) {
            if (first.symbol(i) == second.symbol(j)) {
                add(i--, j--);
                continue;
            }
            boolean grows = (table[(j + 1) * words + (i >> 5)] >> i & 1) == 0;
            if (grows) {
                j--;
            } else {
                i--;
            }
        }
    }

    /** The addition is carried through ints, because a long is slow in the browser. */
    private void fillRow(int previous, int symbol, int words) {
        int[] rows = table;
        int[] at = positions;
        int carry = 0;
        for (int word = 0; word < words; word++) {
            int old = rows[previous + word];
            int matched = old & at[symbol + word];
            int sum = old + matched + carry;
            carry = (matched | (old & ~sum)) >>> 31;
            rows[previous + words + word] = sum | (old & ~matched);
        }
    }
}
