package dev.dotpanel.jdk.lang;

import dev.dotpanel.jdk.Original;
import dev.dotpanel.jdk.ScriptMath;

final class JdkMath {
    private JdkMath() {}

    public static int round(float x) {
        return (int) ScriptMath.round(x);
    }

    public static long round(double x) {
        return (long) ScriptMath.round(x);
    }

    public static double rint(double x) {
        double up = ScriptMath.round(x);
        return up - x == 0.5 && up % 2 != 0 ? up - 1 : up;
    }

    public static double toRadians(double degrees) {
        return degrees * (Math.PI / 180);
    }

    public static double toDegrees(double radians) {
        return radians * (180 / Math.PI);
    }

    @Original("pow")
    private static native double power(double x, double y);

    /** Some browsers miss 0.0001 as a power of ten, though not 10000. */
    public static double pow(double x, double y) {
        return x == 10 && y < 0 && y >= -22 && y % 1 == 0 ? 1 / power(x, -y) : power(x, y);
    }

    public static double log10(double x) {
        return ScriptMath.apply("log10", x);
    }

    public static double log1p(double x) {
        return ScriptMath.apply("log1p", x);
    }

    public static double expm1(double x) {
        return ScriptMath.apply("expm1", x);
    }

    public static double cbrt(double x) {
        return ScriptMath.apply("cbrt", x);
    }

    public static double sinh(double x) {
        return ScriptMath.apply("sinh", x);
    }

    public static double cosh(double x) {
        return ScriptMath.apply("cosh", x);
    }

    public static double tanh(double x) {
        return ScriptMath.apply("tanh", x);
    }

    /** Scales by a power of two, which loses nothing, where the squares would not fit. */
    public static double hypot(double x, double y) {
        if (Double.isInfinite(x) || Double.isInfinite(y)) {
            return Double.POSITIVE_INFINITY;
        }
        double larger = Math.max(Math.abs(x), Math.abs(y));
        double scale = larger > 0x1p500 ? 0x1p-600 : larger < 0x1p-500 ? 0x1p600 : 1;
        return Math.sqrt(x * scale * (x * scale) + y * scale * (y * scale)) / scale;
    }

    /** What is left after the nearest multiple, or after the even one of two that are as near. */
    public static double IEEEremainder(double x, double y) {
        double step = Math.abs(y);
        double left = Math.abs(x) % step;
        boolean odd = Math.abs(x) % (2 * step) >= step;
        double nearest = left > step - left || (left == step - left && odd) ? left - step : left;
        return x < 0 || 1 / x < 0 ? -nearest : nearest;
    }

    public static double ulp(double x) {
        double size = Math.abs(x);
        return size == Double.MAX_VALUE ? 0x1p971 : Double.isInfinite(x) ? size : Math.nextUp(size) - size;
    }

    public static long multiplyFull(int x, int y) {
        return (long) x * y;
    }
}
