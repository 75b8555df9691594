package dev.dotpanel.render;

/**
 * How slowly the liquid crystal turns: the time that a dot takes to go nine tenths of the way.
 *
 * @param onMillis to turn on; 0 is at once
 * @param offMillis to turn off; 0 is at once
 */
public record Lag(double onMillis, double offMillis) {
    /** Dots that follow the controller at once. */
    public static final Lag NONE = new Lag(0, 0);

    /**
     * The G1216 manual's typical response: 40 ms on and 100 ms off at 25 °C, 630 and 2,300 ms at -20 °C. It gives no
     * other points. Viscosity falls about exponentially with temperature, so that is the curve laid through them.
     */
    public static Lag at(double celsius) {
        double cold = (25 - celsius) / 45;
        return new Lag(40 * Math.pow(630.0 / 40, cold), 100 * Math.pow(2300.0 / 100, cold));
    }

    /** The part of its way that a dot turning on still has to go after this long. */
    float leftOfTurningOn(double millis) {
        return left(millis, onMillis);
    }

    /** The part of its way that a dot turning off still has to go after this long. */
    float leftOfTurningOff(double millis) {
        return left(millis, offMillis);
    }

    private static float left(double millis, double response) {
        return response <= 0 ? 0 : (float) Math.pow(0.1, millis / response);
    }
}
