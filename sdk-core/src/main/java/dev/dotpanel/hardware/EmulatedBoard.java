package dev.dotpanel.hardware;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.I2cPort;
import dev.dotpanel.bus.PinPort;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.hardware.device.Line;
import dev.dotpanel.instruction.Wires;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A board with an emulator on some of its GPIOs, or behind a backpack. Its other pins lead nowhere. */
final class EmulatedBoard extends Board {
    private static final I2cPort NOBODY = new I2cPort() {
        @Override
        public void write(byte[] bytes, int length) {
            throw new DeviceException("no acknowledge");
        }

        @Override
        public int read() {
            throw new DeviceException("no acknowledge");
        }
    };

    private final PinPort pins;
    private final Map<Integer, Integer> wireOfGpio = new HashMap<>();
    private final @Nullable I2cPort expander;
    private final int bus;
    private final int address;
    private IntConsumer wires;
    private int levels;

    EmulatedBoard(Emulator emulator, PinMap map) {
        this(emulator, null, -1, -1);
        map.pins.forEach((pin, gpio) -> wireOfGpio.put(gpio, pin.mask()));
        levels = (Wires.DATA & ~map.mask())
                | Wires.RST
                | (emulator.glass().backlight().levels() & lights(map));
    }

    /** A backlight that is on no GPIO is wired to the supply. */
    private static int lights(PinMap map) {
        int wired = map.mask() & Wires.LIGHTS;
        return wired == 0 ? Wires.LIGHTS : wired;
    }

    /** The GPIOs are those of the data, the clock and the latch. */
    EmulatedBoard(Emulator emulator, Backpack shiftRegister, List<Integer> gpios) {
        this(emulator, null, -1, -1);
        wires = emulator.expander(shiftRegister).shiftPort()::write;
        for (int bit = 0; bit < gpios.size(); bit++) {
            wireOfGpio.put(gpios.get(bit), 1 << bit);
        }
    }

    EmulatedBoard(Emulator emulator, @Nullable Backpack backpack, int bus, int address) {
        super(null, emulator.pins());
        pins = emulator.pins();
        wires = pins::write;
        expander = backpack == null ? null : emulator.i2c(backpack);
        this.bus = bus;
        this.address = address;
    }

    @Override
    OptionalInt speed(int wanted) {
        return expander == null ? OptionalInt.empty() : expander.clockHertz();
    }

    @Override
    void checkBus(int wanted) {
        if (wanted != bus) {
            throw new DeviceException("The emulated board has no /dev/i2c-" + wanted);
        }
    }

    /** Without a read, which would take time and so put a recording out of step with the emulator's clock. */
    @Override
    boolean answers(int wantedBus, int wanted) {
        checkBus(wantedBus);
        return wanted == address;
    }

    @Override
    I2cPort device(int wantedBus, int wanted) {
        return expander != null && wantedBus == bus && wanted == address ? expander : NOBODY;
    }

    @Override
    Line.Output output(int gpio, boolean high) {
        int wire = wireOfGpio.getOrDefault(gpio, 0);
        var line = new Line.Output() {
            @Override
            public void set(boolean level) {
                levels = level ? levels | wire : levels & ~wire;
                if (wire != 0) {
                    wires.accept(levels);
                }
            }

            @Override
            public void close() {}
        };
        line.set(high);
        return line;
    }

    @Override
    Line.Input input(int gpio, boolean contact) {
        int wire = wireOfGpio.getOrDefault(gpio, 0);
        return new Line.Input() {
            @Override
            public boolean isHigh() {
                return (wire & Wires.DATA) == 0 || (pins.read() & wire) != 0;
            }

            @Override
            public void close() {}
        };
    }
}
