package dev.dotpanel.testing;

import dev.dotpanel.bus.PinPort;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.host.Host;
import dev.dotpanel.input.Keys;
import java.util.ArrayList;
import java.util.List;

/** Gives a program emulators that share one virtual clock, and pauses it in lockstep with its test. */
final class TestHost implements Host {
    /** A program that only ever waits on the bus is paused too, once it has done so for this long. */
    private static final long LONGEST_TURN = 1_000_000_000;

    final Keys keys = new Keys();

    private final Lockstep lockstep;
    private final List<SteppedPort> ports = new ArrayList<>();
    private List<Emulator> together = List.of();
    private long now;
    private long wokenAt;

    TestHost(Lockstep lockstep) {
        this.lockstep = lockstep;
    }

    @Override
    public Wiring connect(LcdModule module) {
        synchronized (lockstep) {
            var port = new SteppedPort(Emulator.of(module), now);
            ports.add(port);
            together = ports.stream()
                    .filter(each -> !each.closed)
                    .map(each -> each.emulator)
                    .toList();
            return Host.wiring(module, port, keys);
        }
    }

    List<Emulator> emulators() {
        synchronized (lockstep) {
            return ports.stream().map(port -> port.emulator).toList();
        }
    }

    /** The display opened last, after those that were open at the time. */
    List<Emulator> openedTogether() {
        synchronized (lockstep) {
            return together;
        }
    }

    long now() {
        synchronized (lockstep) {
            return now;
        }
    }

    /** Moves the clock on between the program's turns. */
    void advanceTo(long nanos) {
        synchronized (lockstep) {
            now = Math.max(now, nanos);
            wokenAt = now;
            ports.forEach(port -> port.emulator.advanceTo(now - port.origin));
        }
    }

    private final class SteppedPort implements PinPort {
        private final Emulator emulator;
        private final PinPort pins;
        /** When the module was powered on. */
        private final long origin;

        private boolean closed;

        SteppedPort(Emulator emulator, long origin) {
            this.emulator = emulator;
            this.origin = origin;
            pins = emulator.pins();
        }

        @Override
        public void write(int levels) {
            synchronized (lockstep) {
                emulator.advanceTo(now - origin);
                pins.write(levels);
            }
        }

        @Override
        public int read() {
            synchronized (lockstep) {
                emulator.advanceTo(now - origin);
                return pins.read();
            }
        }

        @Override
        public long nanos() {
            return now() - origin;
        }

        @Override
        public void waitUntil(long nanos) {
            synchronized (lockstep) {
                now = Math.max(now, origin + nanos);
                if (now - wokenAt > LONGEST_TURN) {
                    wokenAt = now;
                    lockstep.pause(now);
                }
            }
        }

        @Override
        public void close() {
            synchronized (lockstep) {
                closed = true;
            }
        }

        @Override
        public boolean idleUntil(long nanos) {
            return lockstep.pause(nanos > Long.MAX_VALUE - origin ? Long.MAX_VALUE : origin + nanos);
        }
    }
}
