package dev.dotpanel.jdk;

/** What the compiler calls where JavaScript's operators are not Java's. Each is small enough to be inlined. */
public final class Arithmetic {
    private Arithmetic() {}

    /** Checks the divisor of an integer division, which in JavaScript gives 0 where Java throws. */
    public static int divisor(int divisor) {
        if (divisor == 0) {
            throw new ArithmeticException("/ by zero");
        }
        return divisor;
    }

    public static long divisor(long divisor) {
        if (divisor == 0) {
            throw new ArithmeticException("/ by zero");
        }
        return divisor;
    }

    /** Checks the length of a new array. TeaVM checks no constant index into an array whose length it can see. */
    public static int length(int length) {
        if (length < 0) {
            throw new NegativeArraySizeException(String.valueOf(length));
        }
        return length;
    }

    /** Checks an index into an array of this length. */
    public static int index(int index, int length) {
        if (index < 0 || index >= length) {
            throw outOfBounds(index, length);
        }
        return index;
    }

    private static RuntimeException outOfBounds(int index, int length) {
        return new ArrayIndexOutOfBoundsException("Index " + index + " out of bounds for length " + length);
    }

    /** Java stops at the limits, where JavaScript wraps around. */
    public static int toInt(double x) {
        return x > Integer.MAX_VALUE ? Integer.MAX_VALUE : x < Integer.MIN_VALUE ? Integer.MIN_VALUE : (int) x;
    }

    /** JavaScript throws for NaN and the infinities. */
    public static long toLong(double x) {
        if (x > -0x1p63 && x < 0x1p63) {
            return (long) x;
        }
        return x > 0 ? Long.MAX_VALUE : x < 0 ? Long.MIN_VALUE : 0;
    }

    /** Stands for the brackets that TeaVM leaves out of {@code a % (b * c)} and {@code a + (b - c)}. */
    public static double bracketed(double x) {
        return x;
    }

    /** JavaScript has only doubles. One operation on two floats, done with doubles and then rounded, is exact. */
    public static float toFloat(double x) {
        return ScriptMath.nearestFloat(x);
    }
}
