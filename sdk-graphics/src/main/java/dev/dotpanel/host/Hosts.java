package dev.dotpanel.host;

import java.util.Iterator;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Finds the surroundings. This machine's are a service, so that the browser build never reaches their code. */
public final class Hosts {
    private static final ThreadLocal<@Nullable Host> CHOSEN = new InheritableThreadLocal<>();

    /** One for the process, so that it knows of every display. */
    private static @Nullable Host service;

    private static volatile boolean exiting;

    private Hosts() {}

    /** Notes that the process is ending. Every pause answers false from now on, and no display releases its port. */
    public static void noteExit() {
        exiting = true;
    }

    public static boolean isExiting() {
        return exiting;
    }

    /** Sets the host of this thread and of the threads that it goes on to start; null goes back to the service. */
    public static void use(@Nullable Host host) {
        CHOSEN.set(host);
    }

    /** Tells the surroundings of a display's loop. A display with a wiring of its own works without any. */
    public static void watch(FrameLoop loop) {
        Host host;
        try {
            host = current();
        } catch (IllegalStateException noService) {
            return;
        }
        host.watch(loop);
    }

    public static Host current() {
        Host chosen = CHOSEN.get();
        return chosen != null ? chosen : service();
    }

    private static synchronized Host service() {
        if (service != null) {
            return service;
        }
        Iterator<Host> services =
                ServiceLoader.load(Host.class, Host.class.getClassLoader()).iterator();
        if (!services.hasNext()) {
            throw new IllegalStateException("No preview is available, because META-INF/services is missing from the"
                    + " sdk-graphics jar. Keep it when you merge jars, or pass a Wiring to open.");
        }
        service = services.next();
        return service;
    }
}
