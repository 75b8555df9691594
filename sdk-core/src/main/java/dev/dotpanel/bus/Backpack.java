package dev.dotpanel.bus;

import dev.dotpanel.input.Key;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * A small adapter board on the back of a module, usually for I2C: which chip it has and where each wire goes.
 * Immutable.
 *
 * <p>Bits count from 0; on the MCP23017, A0 to A7 are 0 to 7 and B0 to B7 are 8 to 15. On a 40x4 module, a board with
 * no bit for E2 uses the one for RW, and the module's RW is tied low.
 */
public final class Backpack {
    /** The chip that a board carries. */
    public enum Chip {
        /** Eight weak outputs and no registers; the PCF8574A too. */
        PCF8574(8, List.of(0x27, 0x3F, 0x20), 0x20, 0x38),
        /** Eight pins behind registers. */
        MCP23008(8, List.of(0x20), 0x20),
        /** Sixteen pins behind registers. */
        MCP23017(16, List.of(0x20), 0x20),
        /** A character controller that speaks I2C itself, with a control byte. It has no wires to choose. */
        AIP31068(0, List.of(0x3E)),
        /** The 74HC595, a shift register with eight outputs. It is on a {@link ShiftPort}, not on an I2C bus. */
        HC595(8, List.of());

        final int bits;

        @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
        private final List<Integer> usual;

        /** One bit for each group of eight addresses that the chip's three address pins choose from. */
        private final int groups;

        Chip(int bits, List<Integer> usual, int... firstOfEight) {
            this.bits = bits;
            this.usual = usual;
            int mask = 0;
            for (int first : firstOfEight) {
                mask |= 1 << first / 8;
            }
            groups = mask;
        }

        /** Whether the chip is on an I2C bus. */
        public boolean isOnI2c() {
            return !usual.isEmpty();
        }

        /** The I2C addresses that boards with this chip have as they are sold, the commonest first. */
        public List<Integer> usualAddresses() {
            return usual;
        }

        /** Whether the chip can be set to this I2C address. */
        public boolean canHaveAddress(int address) {
            return usual.contains(address) || (address >= 0 && address < 0x80 && (groups >> address / 8 & 1) != 0);
        }
    }

    private static final int USUAL_HERTZ = 100_000;
    static final int FASTEST_HERTZ = 1_700_000;

    /** The common board, sold as YwRobot, DFRobot, SainSmart, Funduino and SYDZ. */
    public static final Backpack PCF8574 =
            board("pcf8574", Chip.PCF8574, 0, 2, 4).with(Pin.RW, 1).with(Pin.BACKLIGHT, 3);

    /** The "Robot Arduino LCM1602" board: the common one with its backlight inverted. */
    public static final Backpack LCM1602 =
            board("lcm1602", Chip.PCF8574, 0, 2, 4).with(Pin.RW, 1).withInverted(Pin.BACKLIGHT, 3);

    /** The mjkdz and GY-I2CLCD boards. */
    public static final Backpack MJKDZ =
            board("mjkdz", Chip.PCF8574, 6, 4, 0).with(Pin.RW, 5).withInverted(Pin.BACKLIGHT, 7);

    /** ElectroFun's LCDXIO, which is also LCDproc's default map. */
    public static final Backpack LCDXIO =
            board("lcdxio", Chip.PCF8574, 4, 6, 0).with(Pin.RW, 5).withInverted(Pin.BACKLIGHT, 7);

    /** Adafruit's I2C/SPI backpack, product 292, on its I2C side. It cannot read. */
    public static final Backpack ADAFRUIT_292 =
            board("adafruit-292", Chip.MCP23008, 1, 2, 3).with(Pin.BACKLIGHT, 7);

    /** The WIDE.HK board. */
    public static final Backpack WIDE_HK =
            board("wide-hk", Chip.MCP23008, 4, 7, 0).with(Pin.RW, 5).with(Pin.BACKLIGHT, 6);

    /** The JeeLabs LCD Plug. It cannot read. */
    public static final Backpack JEELABS =
            board("jeelabs", Chip.MCP23008, 4, 6, 0).with(Pin.BACKLIGHT, 7);

    /** Adafruit's RGB plate, with its five buttons. */
    public static final Backpack ADAFRUIT_RGB_PLATE = of("adafruit-rgb-plate", Chip.MCP23017)
            .with(Pin.RS, 15)
            .with(Pin.RW, 14)
            .with(Pin.E, 13)
            .with(Pin.D4, 12)
            .with(Pin.D5, 11)
            .with(Pin.D6, 10)
            .with(Pin.D7, 9)
            .withInverted(Pin.RED, 6)
            .withInverted(Pin.GREEN, 7)
            .withInverted(Pin.BLUE, 8)
            .withButton(Key.OK, 0)
            .withButton(Key.RIGHT, 1)
            .withButton(Key.DOWN, 2)
            .withButton(Key.UP, 3)
            .withButton(Key.LEFT, 4);

    /** A graphic module on an MCP23017: D0 to D7 on port A; RS, RW, E, CS1, CS2, CS3, RST and backlight on B0 to B7. */
    public static final Backpack MCP23017_GRAPHIC = of("mcp23017-graphic", Chip.MCP23017)
            .withRun(0, Pin.D0, Pin.D1, Pin.D2, Pin.D3, Pin.D4, Pin.D5, Pin.D6, Pin.D7)
            .withRun(8, Pin.RS, Pin.RW, Pin.E, Pin.CS1, Pin.CS2, Pin.CS3, Pin.RST, Pin.BACKLIGHT);

    /** A module whose controller speaks I2C itself, such as the Grove and Waveshare 16x2. It cannot read. */
    public static final Backpack AIP31068 = of("aip31068", Chip.AIP31068)
            .withRun(0, Pin.D0, Pin.D1, Pin.D2, Pin.D3, Pin.D4, Pin.D5, Pin.D6, Pin.D7, Pin.RS, Pin.E);

    /** Adafruit's I2C/SPI backpack, product 292, on its SPI side: a 74HC595 on three GPIOs. It cannot read. */
    public static final Backpack ADAFRUIT_292_SPI =
            of("74hc595", Chip.HC595).withRun(1, Pin.RS, Pin.E, Pin.D7, Pin.D6, Pin.D5, Pin.D4, Pin.BACKLIGHT);

    private final String name;
    private final Chip chip;
    private final int speed;
    private final Map<Pin, Integer> pins = new EnumMap<>(Pin.class);
    private final Map<Key, Integer> buttons = new EnumMap<>(Key.class);
    private int inverted;

    private Backpack(String name, Chip chip, int speed) {
        this.name = name;
        this.chip = chip;
        this.speed = speed;
    }

    /** A board of your own at 100 kHz, with nothing connected yet. */
    public static Backpack of(String name, Chip chip) {
        return new Backpack(name, chip, USUAL_HERTZ);
    }

    /** The presets, the commonest first. */
    public static List<Backpack> all() {
        return List.of(
                PCF8574,
                LCM1602,
                MJKDZ,
                LCDXIO,
                ADAFRUIT_292,
                WIDE_HK,
                JEELABS,
                ADAFRUIT_RGB_PLATE,
                MCP23017_GRAPHIC,
                AIP31068,
                ADAFRUIT_292_SPI);
    }

    /**
     * The preset of this name, in any letter case.
     *
     * @throws IllegalArgumentException naming the choices, if there is none
     */
    public static Backpack named(String name) {
        var names = new ArrayList<String>();
        for (Backpack preset : all()) {
            if (preset.name.equalsIgnoreCase(name)) {
                return preset;
            }
            names.add(preset.name);
        }
        throw new IllegalArgumentException(
                "Unknown backpack \"" + name + "\". The choices are " + String.join(", ", names) + ".");
    }

    private static Backpack board(String name, Chip chip, int rs, int enable, int d4) {
        return of(name, chip).with(Pin.RS, rs).with(Pin.E, enable).withRun(d4, Pin.D4, Pin.D5, Pin.D6, Pin.D7);
    }

    private Backpack withRun(int firstBit, Pin... run) {
        Backpack board = withSpeed(speed);
        for (int i = 0; i < run.length; i++) {
            board.pins.put(run[i], firstBit + i);
        }
        return board;
    }

    /** This board with a wire on this bit, which nothing else may be using. */
    public Backpack with(Pin pin, int bit) {
        Backpack board = without(pin);
        board.checkFree(bit, pin.name());
        board.pins.put(pin, bit);
        return board;
    }

    /** This board with a backlight that is lit while this bit is low. */
    public Backpack withInverted(Pin pin, int bit) {
        if (pin.compareTo(Pin.BACKLIGHT) < 0) {
            throw new IllegalArgumentException("Only a backlight pin can be inverted, not " + pin);
        }
        Backpack board = with(pin, bit);
        board.inverted |= pin.mask();
        return board;
    }

    /** This board with a wire not connected, which frees its bit. */
    public Backpack without(Pin pin) {
        Backpack board = withSpeed(speed);
        board.pins.remove(pin);
        board.inverted &= ~pin.mask();
        return board;
    }

    /** This board with a button from this bit to ground. */
    public Backpack withButton(Key key, int bit) {
        Backpack board = withSpeed(speed);
        board.buttons.remove(key);
        board.checkFree(bit, "the " + key + " button");
        board.buttons.put(key, bit);
        return board;
    }

    /**
     * This board on a bus with another clock, 10 kHz to 1.7 MHz. The time that bytes take counts as part of the
     * module's waits, so the value must not be lower than the bus's real clock, unless the port
     * {@linkplain I2cPort#clockHertz knows} that.
     */
    public Backpack withSpeed(int hertz) {
        if (hertz < 10_000 || hertz > FASTEST_HERTZ) {
            throw new IllegalArgumentException("An I2C clock is 10000 to 1700000 Hz, not " + hertz);
        }
        var board = new Backpack(name, chip, hertz);
        board.pins.putAll(pins);
        board.buttons.putAll(buttons);
        board.inverted = inverted;
        return board;
    }

    private void checkFree(int bit, String user) {
        int bits = chip.bits;
        if (bits == 0) {
            throw new IllegalArgumentException("The " + chip + " has no pins to choose, so none for " + user);
        } else if (bit < 0 || bit >= bits) {
            throw new IllegalArgumentException(
                    "The " + chip + " has bits 0 to " + (bits - 1) + ", so " + user + " cannot be on " + bit);
        }
        for (Map<?, Integer> users : List.<Map<?, Integer>>of(pins, buttons)) {
            for (Map.Entry<?, Integer> other : users.entrySet()) {
                if (other.getValue() == bit) {
                    throw new IllegalArgumentException(
                            "Bit " + bit + " is used twice: for " + other.getKey() + " and for " + user);
                }
            }
        }
    }

    /** The name that {@link #named} and the command line know it by. */
    public String name() {
        return name;
    }

    /** The expander that it carries. */
    public Chip chip() {
        return chip;
    }

    /** The I2C clock in hertz. */
    public int speed() {
        return speed;
    }

    /** The bit that a wire is on, or -1 if it is not connected. */
    public int bit(Pin pin) {
        return pins.getOrDefault(pin, -1);
    }

    /** The bit that a button is on, or -1 if there is no such button. */
    public int bit(Key key) {
        return buttons.getOrDefault(key, -1);
    }

    /** Whether a backlight pin is lit by a low bit. */
    public boolean isInverted(Pin pin) {
        return (inverted & pin.mask()) != 0;
    }

    @Override
    public String toString() {
        return name;
    }
}
