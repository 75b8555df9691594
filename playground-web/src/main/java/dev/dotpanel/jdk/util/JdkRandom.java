package dev.dotpanel.jdk.util;

/** Draws within a range so that a seed gives the numbers that it gives on a JVM. */
final class JdkRandom {
    private JdkRandom() {}

    native int next(int bits);

    native int nextInt();

    native long nextLong();

    public int nextInt(int bound) {
        checkBound(bound);
        if (Integer.bitCount(bound) == 1) {
            return next(31) >>> Integer.numberOfLeadingZeros(bound);
        }
        while (true) {
            int drawn = next(31);
            int runStart = drawn - drawn % bound;
            // The last run of numbers is short, and would favour small results.
            if (runStart <= Integer.MAX_VALUE - (bound - 1)) {
                return drawn - runStart;
            }
        }
    }

    public int nextInt(int origin, int bound) {
        checkRange(origin, bound);
        int size = bound - origin;
        if (Integer.bitCount(size) == 1) {
            return origin + (nextInt() & size - 1);
        } else if (size > 0) {
            return origin + nextInt(size);
        }
        int drawn = nextInt();
        return drawn >= origin && drawn < bound ? drawn : nextInt(origin, bound);
    }

    public long nextLong(long bound) {
        checkBound(bound);
        return nextLong(0, bound);
    }

    public long nextLong(long origin, long bound) {
        checkRange(origin, bound);
        long size = bound - origin;
        long drawn = nextLong();
        if (Long.bitCount(size) == 1) {
            return origin + (drawn & size - 1);
        } else if (size < 0) {
            return drawn >= origin && drawn < bound ? drawn : nextLong(origin, bound);
        }
        long offset = (drawn >>> 1) % size;
        return (drawn >>> 1) - offset <= Long.MAX_VALUE - (size - 1) ? origin + offset : nextLong(origin, bound);
    }

    private static void checkBound(long bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("bound must be positive");
        }
    }

    private static void checkRange(long origin, long bound) {
        if (origin >= bound) {
            throw new IllegalArgumentException("bound must be greater than origin");
        }
    }
}
