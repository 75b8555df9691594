package dev.dotpanel.hardware;

import dev.dotpanel.bus.DeviceException;

/** What we know of Pi4J's plugins, each of which goes by its providers' ids. */
final class Pi4jPlugins {
    static final String THAT_WORK = "With Pi4J 2.8, add pi4j-plugin-linuxfs for I2C and pi4j-plugin-gpiod for GPIO."
            + " With Pi4J 4, add pi4j-plugin-ffm.";

    private static final String GPIOD = "com.pi4j.library.gpiod.internal.GpioDContext";

    private Pi4jPlugins() {}

    /** Refuses a provider that would leave the panel dark and say nothing. Mocks are for a context of the user's own. */
    static void check(String id, boolean mayBeMock) {
        String fault;
        if (id.startsWith("raspberrypi") || (id.startsWith("mock") && !mayBeMock)) {
            fault = "drives no pins";
        } else if (id.equals("pigpio-i2c")) {
            fault = "reports no failure, so every address seems to answer";
        } else {
            return;
        }
        throw new DeviceException("Pi4J's provider here is " + id + ", which " + fault + ". " + THAT_WORK);
    }

    static boolean reportsEdges(String id) {
        return id.startsWith("gpiod") || id.startsWith("ffm") || id.startsWith("pigpio");
    }

    /** Pi4J 2.8's gpiod keeps a line when its pin is shut down, and then cannot claim it again. */
    static void release(String id, ClassLoader plugins, int gpio) {
        if (id.startsWith("gpiod")) {
            try {
                Class<?> type = Class.forName(GPIOD, true, plugins);
                Object gpiod = type.getMethod("getInstance").invoke(null);
                Object line = type.getMethod("getOrOpenLine", int.class).invoke(gpiod, gpio);
                type.getMethod("closeLine", line.getClass()).invoke(gpiod, line);
            } catch (ReflectiveOperationException e) {
                // The line then stays claimed until Pi4J shuts down, as it would have.
            }
        }
    }
}
