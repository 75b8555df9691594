package dev.dotpanel.peers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;

/**
 * Stands in for diozero's SleepUtil, so that its driver sleeps on an emulator's clock for exactly as long as it asks. On
 * the real clock an overshoot would hide a wait that is too short, and differently in every run.
 */
public final class Sleeper {
    private Sleeper() {}

    public static void sleepMillis(long millis) {
        DiozeroBackpack.sleep(millis * 1_000_000);
    }

    public static void busySleep(long nanos) {
        DiozeroBackpack.sleep(nanos);
    }

    /** A copy of the class that sleeps here. The two names are equally long, so nothing else in its file moves. */
    static Class<?> takingOver(Class<?> original) throws IOException {
        try (InputStream in = original.getResourceAsStream(original.getSimpleName() + ".class")) {
            byte[] bytes = new String(in.readAllBytes(), ISO_8859_1)
                    .replace("com/diozero/util/SleepUtil", "dev/dotpanel/peers/Sleeper")
                    .getBytes(ISO_8859_1);
            return new ClassLoader(Sleeper.class.getClassLoader()) {
                final Class<?> copy = defineClass(original.getName(), bytes, 0, bytes.length);
            }.copy;
        }
    }
}
