package dev.dotpanel.trace;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.I2cPort;
import dev.dotpanel.bus.Pin;
import dev.dotpanel.bus.ShiftPort;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.instruction.Wires;
import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * Writes wires as a value change dump in nanoseconds, for {@link Trace}, PulseView or GTKWave. The caller must close
 * the output; a failure to write it is an {@link UncheckedIOException}.
 */
public final class VcdRecorder {
    private final Appendable out;
    private final int wires;
    private final StringBuilder text = new StringBuilder();
    private long written = -1;
    private int levels;
    private int floating;

    private VcdRecorder(Appendable out, int wires, @Nullable LcdModule module) {
        this.out = out;
        this.wires = wires;
        text.append("$version Dotpanel $end\n");
        if (module != null) {
            text.append("$comment " + VcdHeader.MODULE + " " + module.name() + " $end\n");
        }
        text.append("$timescale 1ns $end\n$scope module lcd $end\n");
        for (Pin pin : Pin.values()) {
            declare(pin.mask(), pin == Pin.E && (wires & Wires.E2) != 0 ? "E1" : pin.name());
        }
        for (int i = 0; i < WireMap.BACKPACK_WIRES.size(); i++) {
            declare(WireMap.SER << i, WireMap.BACKPACK_WIRES.get(i));
        }
        text.append("$upscope $end\n$enddefinitions $end\n");
    }

    /** A recorder to be fed levels, as by {@code emulator.onPins(recorder::record)}, of the pins in a mask. */
    public static VcdRecorder to(Appendable out, int pins) {
        return new VcdRecorder(out, pins, null);
    }

    /** A recorder to be fed the levels of all a module's pins. The file names the module, so a replay needs no hint. */
    public static VcdRecorder of(LcdModule module, Appendable out) {
        return new VcdRecorder(out, Family.of(module).wires(), module);
    }

    /**
     * A wiring like the given one that also records, from now until it is closed: the module's pins, or the wires that
     * lead to its backpack. A backpack is shown at its usual address, and its own buttons are not read meanwhile.
     */
    public static Wiring tap(LcdModule module, Wiring wiring, Appendable out) {
        Backpack backpack = wiring.backpack().orElse(null);
        Wiring tapped;
        if (backpack != null && wiring.port() instanceof ShiftPort port) {
            tapped = Wiring.shiftRegister(backpack, new TappedShift(port, new VcdRecorder(out, WireMap.SHIFT, module)));
        } else if (backpack != null && wiring.port() instanceof I2cPort port) {
            int address = (backpack.chip().isOnI2c() ? backpack : Backpack.PCF8574)
                    .chip()
                    .usualAddresses()
                    .get(0);
            tapped = Wiring.backpack(backpack, new TappedI2c(port, address, new VcdRecorder(out, WireMap.I2C, module)));
        } else {
            Family family = Family.of(module);
            int pins = family.neededWires(wiring.dataBits() == 8) | family.optionalWires();
            for (Pin pin : Pin.values()) {
                pins &= wiring.pins().has(pin) ? -1 : ~pin.mask();
            }
            var port = new TappedPins(wiring.pins(), new VcdRecorder(out, pins, module));
            tapped = wiring.dataBits() == 8 ? Wiring.parallel8(port) : Wiring.parallel4(port);
        }
        tapped = wiring.polls() ? tapped.withPolling() : wiring.reads() ? tapped.withReads() : tapped;
        if (wiring.oscillator().isPresent()) {
            tapped = tapped.withOscillator(wiring.oscillator().getAsInt());
        }
        return wiring.timing().map(tapped::withTiming).orElse(tapped).withKeys(wiring.keys());
    }

    /** Records the levels at a time, which never goes back. Before the first call the bus is taken to be idle. */
    public void record(long nanos, int levels) {
        record(nanos, levels, 0);
    }

    /** Records that nothing more happened until this time, and flushes the output. */
    public void finish(long nanos) {
        if (written < 0) {
            record(0, Wires.IDLE | WireMap.I2C);
        }
        advance(Math.max(nanos, written));
        try {
            out.append(text);
            text.setLength(0);
            if (out instanceof Flushable flushable) {
                flushable.flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void record(long nanos, int next, int nextFloating) {
        if (written < 0 && nanos > 0) {
            record(0, Wires.IDLE | WireMap.I2C);
        }
        int changed = (written < 0 ? -1 : ((levels ^ next) & ~nextFloating) | (floating ^ nextFloating)) & wires;
        if (changed != 0) {
            advance(nanos);
        }
        for (; changed != 0; changed &= changed - 1) {
            int mask = Integer.lowestOneBit(changed);
            text.append((nextFloating & mask) != 0 ? 'z' : (next & mask) != 0 ? '1' : '0');
            text.append(code(mask)).append('\n');
        }
        levels = next;
        floating = nextFloating;
        if (text.length() > 1 << 14) {
            finish(written);
        }
    }

    private void advance(long nanos) {
        if (nanos < Math.max(written, 0)) {
            throw new IllegalArgumentException("Time cannot go back from " + written + " ns to " + nanos + " ns");
        } else if (nanos > written) {
            text.append('#').append(nanos).append('\n');
            written = nanos;
        }
    }

    private void declare(int mask, String name) {
        if ((wires & mask) != 0) {
            text.append("$var wire 1 " + code(mask) + " " + name + " $end\n");
        }
    }

    private static char code(int mask) {
        int bit = Integer.numberOfTrailingZeros(mask);
        return (char) (bit < 26 ? 'a' + bit : 'A' + bit - 26);
    }

    /** Records the three wires to a shift register. */
    private static final class TappedShift extends TappedPort implements ShiftPort {
        private final ShiftPort port;

        TappedShift(ShiftPort port, VcdRecorder recorder) {
            super(port, recorder);
            this.port = port;
        }

        @Override
        public void write(int levels) {
            port.write(levels);
            recorder.record(elapsed(), levels * WireMap.SER);
        }
    }
}
