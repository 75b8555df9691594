package dev.dotpanel.hardware;

/** The resistor in series with an LED backlight. */
public final class LedResistor {
    private static final int[] E24 = {
        10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 43, 47, 51, 56, 62, 68, 75, 82, 91
    };

    private final double dropVolts;
    private final double minimumOhms;

    private LedResistor(double dropVolts, double minimumOhms) {
        this.dropVolts = dropVolts;
        this.minimumOhms = minimumOhms;
    }

    /**
     * For any backlight. Give its lowest forward voltage and its allowed current, both at the highest temperature that
     * it will reach.
     */
    public static LedResistor of(double supplyVolts, double forwardVolts, double milliamps) {
        if (!(forwardVolts > 0 && milliamps >= 0.1 && milliamps <= 10_000)) {
            throw new IllegalArgumentException("A backlight has a forward voltage above 0 and takes 0.1 to 10000 mA");
        }
        if (!(supplyVolts > forwardVolts && supplyVolts <= 1000)) {
            throw new IllegalArgumentException("A supply of " + supplyVolts + " V does not suit LEDs that drop "
                    + Math.round(forwardVolts * 100) / 100.0 + " V");
        }
        return new LedResistor(supplyVolts - forwardVolts, (supplyVolts - forwardVolts) * 1000 / milliamps);
    }

    /**
     * For Seiko's G1216, at every ambient temperature up to the given one. Its LEDs take 90 mA at 25 °C but only 50 mA
     * at 70 °C, while their lowest forward voltage falls from 3.8 to 3.5 V; between the two, both are interpolated.
     *
     * @param hottestCelsius -20 to 70, the module's operating range
     */
    public static LedResistor forG1216(double supplyVolts, double hottestCelsius) {
        if (!(hottestCelsius >= -20 && hottestCelsius <= 70)) {
            throw new IllegalArgumentException("The G1216 operates from -20 to 70 °C, not at " + hottestCelsius);
        }
        double warmth = (hottestCelsius - 25) / 45;
        return warmth < 0
                ? of(supplyVolts, 3.8 - 0.1 * warmth, 90)
                : of(supplyVolts, 3.8 - 0.3 * warmth, 90 - 40 * warmth);
    }

    /** The least resistance that keeps the current within its limit. */
    public double minimumOhms() {
        return minimumOhms;
    }

    /** The value to buy: the first of the E24 series, from 1 ohm, that is not below the minimum. */
    public double standardOhms() {
        for (long decade = 1; ; decade *= 10) {
            for (int value : E24) {
                double ohms = value * decade / 10.0;
                if (ohms >= minimumOhms * (1 - 1e-9)) {
                    return ohms;
                }
            }
        }
    }

    /** The most heat that the standard value gives off. Buy one rated for twice as much. */
    public double watts() {
        return dropVolts * dropVolts / standardOhms();
    }
}
