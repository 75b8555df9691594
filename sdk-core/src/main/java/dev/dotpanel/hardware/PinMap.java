package dev.dotpanel.hardware;

import dev.dotpanel.bus.Pin;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.input.Key;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.instruction.Wires;
import dev.dotpanel.wires.NeededWires;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Which GPIO carries which of a module's wires, and where buttons and a rotary encoder are. Numbers are the processor's
 * (BCM on a Raspberry Pi), not the header's. Immutable; using a GPIO or naming a wire twice is refused at once.
 */
public final class PinMap {
    // Changed only on a copy that nobody has seen yet.
    final Map<Pin, Integer> pins = new EnumMap<>(Pin.class);
    final Map<Key, Integer> buttons = new EnumMap<>(Key.class);
    final List<Integer> encoder = new ArrayList<>();
    private final Map<Integer, String> users = new HashMap<>();

    private PinMap() {}

    /** A map with nothing connected. */
    public static PinMap empty() {
        return new PinMap();
    }

    /** This map with a wire of the module on a GPIO. A high level on a backlight pin switches the light on. */
    public PinMap with(Pin pin, int gpio) {
        PinMap map = claim(gpio, pin.name());
        map.pins.put(pin, gpio);
        return map;
    }

    /** This map with a button from a GPIO to ground. */
    public PinMap withButton(Key key, int gpio) {
        PinMap map = claim(gpio, "the " + key + " button");
        map.buttons.put(key, gpio);
        return map;
    }

    /**
     * This map with a rotary encoder whose common contact is grounded and whose other two are open at each click. It
     * turns clockwise, which is {@link Key#DOWN}, when {@code a} closes first.
     */
    public PinMap withEncoder(int a, int b) {
        PinMap map = claim(a, "the encoder's A").claim(b, "the encoder's B");
        map.encoder.addAll(List.of(a, b));
        return map;
    }

    private PinMap claim(int gpio, String user) {
        if (gpio < 0) {
            throw new IllegalArgumentException("A GPIO number cannot be negative, but " + user + " has " + gpio);
        } else if (users.containsKey(gpio)) {
            throw new IllegalArgumentException(
                    "GPIO " + gpio + " is used twice: for " + users.get(gpio) + " and for " + user);
        } else if (users.containsValue(user)) {
            throw new IllegalArgumentException("Two GPIOs are given for " + user);
        }
        var map = new PinMap();
        map.pins.putAll(pins);
        map.buttons.putAll(buttons);
        map.encoder.addAll(encoder);
        map.users.putAll(users);
        map.users.put(gpio, user);
        return map;
    }

    /** The wires that are connected. */
    int mask() {
        int mask = 0;
        for (Pin pin : pins.keySet()) {
            mask |= pin.mask();
        }
        return mask;
    }

    boolean isWide() {
        return (mask() & Wires.DATA & ~Wires.HIGH_NIBBLE) != 0;
    }

    void requireNoWires() {
        if (mask() != 0) {
            throw new IllegalArgumentException(
                    "Behind a backpack only buttons and an encoder can be on GPIO, not " + NeededWires.names(mask()));
        }
    }

    /** Refuses a shift register's data, clock and latch on GPIOs that are in use. */
    void requireFreeForShifting(List<Integer> gpios) {
        claim(gpios.get(0), "data").claim(gpios.get(1), "clock").claim(gpios.get(2), "latch");
    }

    void requireAllFor(LcdModule module) {
        int missing = Family.of(module).neededWires(isWide()) & ~mask();
        if (missing != 0) {
            throw new IllegalArgumentException(
                    "The " + module.name() + " needs a GPIO for " + NeededWires.names(missing));
        }
    }
}
