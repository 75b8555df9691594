package dev.dotpanel.preview;

import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.TextDisplay;
import java.util.concurrent.locks.LockSupport;

/** An application with two displays, to be stopped by a signal. Its own shutdown hook draws last, on the second. */
public final class TwoClocks {
    private TwoClocks() {}

    public static void main(String[] args) {
        try (var one = TextDisplay.open(Modules.hd44780(8, 1));
                var two = TextDisplay.open(Modules.hd44780(8, 1))) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                while (!ProcessExit.isOver()) {
                    LockSupport.parkNanos(1_000_000);
                }
                two.show("hook");
            }));
            two.show("two");
            while (one.nextFrame(0.0001)) {
                one.show("one");
                System.out.println("ready");
            }
            one.show("goodbye");
        } finally {
            System.out.println("finally");
        }
    }
}
