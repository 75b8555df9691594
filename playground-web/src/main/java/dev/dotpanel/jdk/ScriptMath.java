package dev.dotpanel.jdk;

import org.teavm.jso.JSBody;

/** JavaScript's own arithmetic, where it is exact and TeaVM's is not. */
public final class ScriptMath {
    private ScriptMath() {}

    @JSBody(params = "x", script = "return Math.fround(x);")
    public static native float nearestFloat(double x);

    /** Halves go up, as they do in Java. */
    @JSBody(params = "x", script = "return Math.round(x);")
    public static native double round(double x);

    /** Calls one of Math's functions. */
    @JSBody(
            params = {"name", "x"},
            script = "return Math[name](x);")
    public static native double apply(String name, double x);

    /** The fewest digits that tell it from every other double, as in 2.5e+3. */
    @JSBody(params = "x", script = "return x.toExponential();")
    static native String exponential(double x);

    @JSBody(
            params = {"x", "digits"},
            script = "return x.toExponential(digits - 1);")
    static native String exponential(double x, int digits);

    /** NaN if it is not a number. */
    @JSBody(params = "text", script = "return Number(text);")
    static native double parse(String text);
}
