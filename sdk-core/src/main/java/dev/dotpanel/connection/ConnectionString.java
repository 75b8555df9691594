package dev.dotpanel.connection;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.Pin;
import dev.dotpanel.input.Key;
import dev.dotpanel.instruction.Hex;
import dev.dotpanel.textfile.Quantity;
import dev.dotpanel.wires.WireName;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a connection string says: {@code [emulated:]KIND[:BUS[:ADDRESS]][,OPTION...]}. Not changed once parsed. */
public final class ConnectionString {
    private static final String OPTIONS = "the options are a wire's name (rs, rw, e, e2, d0..d7, cs1..cs3, rst,"
            + " backlight), a key's (up, down, left, right, ok, back), encoder, speed, reads, polling, oscillator,"
            + " stretch and library, and for a 74hc595 data, clock and latch";
    private static final List<String> SHIFT_WIRES = List.of("data", "clock", "latch");

    public final Map<Pin, Integer> gpios = new EnumMap<>(Pin.class);
    public final Map<Key, Integer> buttons = new EnumMap<>(Key.class);
    public final List<Integer> encoder = new ArrayList<>();

    /** The GPIOs of a shift register's data, clock and latch; empty for any other wiring. */
    public final List<Integer> shift = new ArrayList<>();

    public boolean emulated;
    public @Nullable Backpack backpack;
    public int bus = 1;
    public int address = -1;
    public boolean reads;
    public boolean polling;
    public String library = "";

    // 0 where the string does not say.
    public int dataBits;
    public int oscillator;
    public int stretch;

    private int speed;
    private final Map<String, Integer> shiftOptions = new HashMap<>();
    private final List<String> wireOptions = new ArrayList<>();
    private final List<String> otherOptions = new ArrayList<>();
    private final Set<Object> named = new HashSet<>();

    /** Throws an {@link IllegalArgumentException} that names the part at fault and the choices. */
    public ConnectionString(String text) {
        var parts = new ArrayList<String>();
        for (String part : text.toLowerCase(Locale.ROOT).split("[:,]", -1)) {
            if (!part.isBlank()) {
                parts.add(part.strip());
            }
        }
        emulated = !parts.isEmpty() && List.of("emulated", "emulator").contains(parts.get(0));
        if (emulated) {
            parts.remove(0);
        }
        if (!emulated || !parts.isEmpty()) {
            kind(parts.isEmpty() ? "" : parts.remove(0));
        }
        boolean onI2c = backpack != null && backpack.chip().isOnI2c();
        if (onI2c && startsWithNumber(parts)) {
            bus = number("The bus", parts.remove(0));
            address = startsWithNumber(parts) ? address(parts.remove(0)) : -1;
        }
        parts.forEach(this::option);
        wireOptions.forEach(this::disconnect);
        wireOptions.forEach(this::connect);
        if (backpack != null && onI2c && speed != 0) {
            backpack = backpack.withSpeed(speed);
        } else if (speed != 0) {
            throw new IllegalArgumentException("speed is an I2C clock, and \"" + text + "\" has no backpack on I2C");
        }
        if (backpack != null && !onI2c) {
            findShiftWires();
        } else if (!shiftOptions.isEmpty()) {
            throw new IllegalArgumentException(
                    "data, clock and latch are options of a 74hc595, and \"" + text + "\" has none");
        }
    }

    /** An emulated register whose GPIOs are not named gets three that no board has. */
    private void findShiftWires() {
        for (String wire : SHIFT_WIRES) {
            Integer gpio =
                    emulated && shiftOptions.isEmpty() ? Integer.valueOf(1000 + shift.size()) : shiftOptions.get(wire);
            if (gpio == null) {
                throw new IllegalArgumentException(
                        "A shift register needs a GPIO for " + wire + ", as in 74hc595:data=10,clock=11,latch=8");
            }
            shift.add(gpio);
        }
    }

    /** This connection with its backpack at an address, written out. Another preset does not inherit moved wires. */
    public String at(int address, Backpack preset) {
        String place = preset.chip().isOnI2c() ? ":" + bus + ":0x" + Hex.of(address) : "";
        var parts = new ArrayList<>(List.of((emulated ? "emulated:" : "") + preset.name() + place));
        parts.addAll(preset.equals(backpack) ? wireOptions : List.of());
        parts.addAll(otherOptions);
        return String.join(",", parts);
    }

    /** Reads a 7-bit address. It needs its 0x, since tools print 27 for both 0x27 and 0x1B. */
    public static int address(String text) {
        if (!text.matches("0[xX][0-7]?\\p{XDigit}")) {
            throw new IllegalArgumentException(
                    "An I2C address is 7 bits written in hex, such as 0x27, not \"" + text + "\"");
        }
        return Integer.decode(text);
    }

    private void kind(String kind) {
        var kinds = new ArrayList<>(List.of("parallel8", "parallel4", "gpio"));
        for (Backpack preset : Backpack.all()) {
            kinds.add(preset.name());
            backpack = preset.name().equals(kind.replace('_', '-')) ? preset : backpack;
        }
        kinds.addAll(List.of("mcp23008", "mcp23017", "emulated"));
        switch (kind) {
            case "gpio" -> {}
            case "parallel8" -> dataBits = 8;
            case "parallel4" -> dataBits = 4;
            case "mcp23008" -> backpack = Backpack.of(kind, Backpack.Chip.MCP23008);
            case "mcp23017" -> backpack = Backpack.of(kind, Backpack.Chip.MCP23017);
            default -> {
                if (backpack == null) {
                    throw new IllegalArgumentException(
                            "Unknown wiring \"" + kind + "\". The choices are " + String.join(", ", kinds) + ".");
                }
            }
        }
    }

    private void option(String option) {
        String name = name(option);
        String value = value(option);
        Pin pin = WireName.pin(name);
        if (!named.add(pin == null ? name : pin)) {
            throw new IllegalArgumentException("The connection gives " + name + " twice");
        }
        (pin == null ? otherOptions : wireOptions).add(option);
        switch (pin != null ? "" : option.equals("reads") || option.equals("polling") ? option : name + "=") {
            case "" -> {}
            case "reads" -> reads = true;
            case "polling" -> polling = true;
            case "speed=" -> speed = hertz(name, value);
            case "oscillator=" -> oscillator = hertz(name, value);
            case "stretch=" -> stretch = Math.max(1, number(name, value));
            case "library=" -> library(value);
            case "data=", "clock=", "latch=" -> shiftOptions.put(name, number(name, value));
            case "encoder=" -> encoder(value.split("/", -1));
            case "up=", "down=", "left=", "right=", "ok=", "back=" ->
                buttons.put(Key.valueOf(name.toUpperCase(Locale.ROOT)), number(name, value));
            default -> throw new IllegalArgumentException("Unknown option \"" + option + "\"; " + OPTIONS);
        }
    }

    private void library(String value) {
        if (!value.equals("diozero") && !value.equals("pi4j")) {
            throw new IllegalArgumentException("library is diozero or pi4j, not \"" + value + "\"");
        }
        library = value;
    }

    private void encoder(String[] contacts) {
        if (contacts.length != 2) {
            throw new IllegalArgumentException("encoder takes two GPIO numbers, as in encoder=17/27");
        }
        encoder.addAll(List.of(number("encoder", contacts[0]), number("encoder", contacts[1])));
    }

    /** Every wire that moves is taken off first, so that two can change places. */
    private void disconnect(String option) {
        Pin pin = WireName.pin(name(option));
        if (backpack != null && pin != null) {
            backpack = backpack.without(pin);
        }
    }

    private void connect(String option) {
        Pin pin = WireName.pin(name(option));
        String value = value(option);
        if (pin == null || value.equals("none")) {
            return;
        } else if (backpack == null) {
            gpios.put(pin, number(pin.name(), value));
        } else if (value.endsWith("/low")) {
            backpack = backpack.withInverted(pin, bit(pin, value.substring(0, value.length() - 4)));
        } else {
            backpack = backpack.with(pin, bit(pin, value));
        }
    }

    private static int bit(Pin pin, String value) {
        return value.matches("[ab][0-7]")
                ? (value.charAt(0) - 'a') * 8 + value.charAt(1) - '0'
                : number(pin.name(), value);
    }

    private static String name(String option) {
        return option.split("=", 2)[0].strip();
    }

    private static String value(String option) {
        return option.contains("=") ? option.split("=", 2)[1].strip() : "";
    }

    private static boolean startsWithNumber(List<String> parts) {
        return !parts.isEmpty() && Character.isDigit(parts.get(0).charAt(0));
    }

    private static int number(String what, String text) {
        if (!text.matches("[0-9]{1,6}")) {
            throw new IllegalArgumentException(what + " takes a decimal number, not \"" + text
                    + "\"; connections look like pcf8574:1:0x27 and gpio:rs=25,e=24,d4=23,d5=17,d6=18,d7=22");
        }
        return Integer.parseInt(text);
    }

    private static int hertz(String what, String text) {
        double hertz = Quantity.hertz(text);
        if (!(hertz >= 1 && hertz <= Integer.MAX_VALUE)) {
            throw new IllegalArgumentException(what + " takes a frequency such as 400k, not \"" + text + "\"");
        }
        return (int) Math.round(hertz);
    }
}
