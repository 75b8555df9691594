package dev.dotpanel.catalog;

/**
 * A datasheet's bus timing, in nanoseconds. All are minimums but {@code readDelay}.
 *
 * @param cycle from one rise of E to the next
 * @param enableHigh E's high width
 * @param enableLow E's low width
 * @param addressSetup RS, RW and chip selects steady before E rises
 * @param addressHold the same wires steady after E falls
 * @param dataSetup written data steady before E falls
 * @param dataHold written data steady after E falls
 * @param readDelay the longest the chip takes to drive the data wires after E rises
 * @param readHold how long it goes on driving them after E falls
 */
public record BusTiming(
        int cycle,
        int enableHigh,
        int enableLow,
        int addressSetup,
        int addressHold,
        int dataSetup,
        int dataHold,
        int readDelay,
        int readHold) {
    /** KS0066 and HD44780 at 4.5 to 5.5 V. */
    public static final BusTiming KS0066_5V = new BusTiming(500, 230, 230, 40, 10, 80, 10, 160, 5);

    /** KS0066 and HD44780 at 2.7 to 4.5 V. */
    public static final BusTiming KS0066_3V = new BusTiming(1000, 450, 450, 60, 20, 195, 10, 360, 5);

    /** HD61202 and KS0108. */
    public static final BusTiming HD61202 = new BusTiming(1000, 450, 450, 140, 10, 200, 10, 320, 20);

    /** Refuses a negative time. */
    public BusTiming {
        int[] times = {cycle, enableHigh, enableLow, addressSetup, addressHold, dataSetup, dataHold, readDelay, readHold
        };
        for (int time : times) {
            if (time < 0) {
                throw new IllegalArgumentException("A bus time cannot be negative: " + time + " ns");
            }
        }
    }

    /** This timing with every figure multiplied, for long wires or slow level shifters. */
    public BusTiming times(int factor) {
        if (factor < 1 || factor > 1000) {
            throw new IllegalArgumentException("The factor must be 1 to 1000, not " + factor);
        }
        return new BusTiming(
                cycle * factor,
                enableHigh * factor,
                enableLow * factor,
                addressSetup * factor,
                addressHold * factor,
                dataSetup * factor,
                dataHold * factor,
                readDelay * factor,
                readHold * factor);
    }
}
