package dev.dotpanel.hardware;

import dev.dotpanel.bus.I2cPort;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.hardware.device.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What a library's provider finds under it in these tests: an emulated panel, and a log of how it was treated. */
final class Bench {
    final Emulator emulator;
    final Board board;
    final Set<String> claimed = ConcurrentHashMap.newKeySet();
    final Set<Integer> grounded = ConcurrentHashMap.newKeySet();
    final List<String> complaints = new ArrayList<>();
    int transactions;
    boolean failing;

    private final Set<Integer> outputs = ConcurrentHashMap.newKeySet();
    private final long origin = System.nanoTime();
    private final boolean realTime;

    Bench(Emulator emulator, String connection, boolean realTime) {
        this.emulator = emulator;
        this.realTime = realTime;
        board = Connection.parse(connection).emulatedBoard(emulator);
    }

    Line.Output output(int gpio, boolean initial) {
        claim("GPIO " + gpio);
        outputs.add(gpio);
        catchUp();
        Line.Output line = board.output(gpio, initial);
        return new Line.Output() {
            private boolean level = initial;

            @Override
            public void set(boolean high) {
                if (high == level && emulator.writes() > 20) {
                    complaints.add("GPIO " + gpio + " was written but did not change");
                }
                level = high;
                catchUp();
                line.set(high);
                // These tests put D7 on GPIO 17.
                if (emulator.output() >= 0 && outputs.contains(17)) {
                    complaints.add("Host and module both drive D7");
                }
            }

            @Override
            public void close() {
                outputs.remove(gpio);
                claimed.remove("GPIO " + gpio);
            }
        };
    }

    Line.Input input(int gpio, boolean pullUp) {
        claim("GPIO " + gpio);
        Line.Input line = board.input(gpio, pullUp);
        return new Line.Input() {
            @Override
            public boolean isHigh() {
                return pullUp ? !grounded.contains(gpio) : line.isHigh();
            }

            @Override
            public void close() {
                claimed.remove("GPIO " + gpio);
            }
        };
    }

    I2cPort device(int bus, int address) {
        claim("I2C " + address);
        I2cPort device = board.device(bus, address);
        return new I2cPort() {
            @Override
            public void write(byte[] bytes, int length) {
                if (failing) {
                    throw new IllegalStateException("Remote I/O error");
                }
                transactions++;
                device.write(bytes, length);
            }

            @Override
            public int read() {
                return device.read();
            }

            @Override
            public void close() {
                claimed.remove("I2C " + address);
            }
        };
    }

    private void claim(String what) {
        if (what.equals("GPIO 26") || !claimed.add(what)) {
            throw new IllegalStateException("Device or resource busy");
        }
    }

    private void catchUp() {
        if (realTime) {
            emulator.advanceTo(System.nanoTime() - origin);
        }
    }
}
