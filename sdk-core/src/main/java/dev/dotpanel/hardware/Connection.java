package dev.dotpanel.hardware;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.Pin;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.connection.ConnectionString;
import dev.dotpanel.connection.I2cAddresses;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.instruction.Wires;
import dev.dotpanel.wires.NeededWires;
import java.util.List;

/**
 * A connection to a real panel, written as {@code --connect} and {@code DOTPANEL_CONNECT} take it:
 * {@code pcf8574:1:0x27}, or {@code gpio:rs=25,e=24,d4=23,d5=17,d6=18,d7=22,ok=5}. The manual's page on wiring has
 * every option. Immutable.
 */
public final class Connection {
    private final String text;
    private final ConnectionString spec;
    private final PinMap map;

    private Connection(String text) {
        this.text = text;
        spec = new ConnectionString(text);
        PinMap pins = PinMap.empty();
        for (var wire : spec.gpios.entrySet()) {
            pins = pins.with(wire.getKey(), wire.getValue());
        }
        for (var button : spec.buttons.entrySet()) {
            pins = pins.withButton(button.getKey(), button.getValue());
        }
        map = spec.encoder.isEmpty() ? pins : pins.withEncoder(spec.encoder.get(0), spec.encoder.get(1));
        if (!spec.shift.isEmpty()) {
            map.requireFreeForShifting(spec.shift);
        }
        int missing = (Wires.RS | Wires.E | Wires.HIGH_NIBBLE) & ~map.mask();
        if (missing != 0 && spec.backpack == null && !spec.emulated) {
            throw new IllegalArgumentException("Every module needs a GPIO for " + NeededWires.names(missing)
                    + ", as in gpio:rs=25,e=24,d4=23,d5=17,d6=18,d7=22");
        }
    }

    /**
     * Reads a connection string, touching no hardware.
     *
     * @throws IllegalArgumentException naming the part at fault and the choices
     */
    public static Connection parse(String text) {
        return new Connection(text);
    }

    /**
     * Claims the pins or the device, on this computer or, after {@code emulated:}, on an emulator of the module.
     *
     * @throws IllegalArgumentException before anything is driven, if the module needs a wire that is not given
     * @throws DeviceException saying what to do, if the bus is missing or not permitted or nothing answers there
     */
    public Wiring open(LcdModule module) {
        return openLocally(module, new Claims());
    }

    /** As {@link #open(LcdModule)}, and runs an action once the port has been closed or opening has failed. */
    public Wiring open(LcdModule module, Runnable afterClose) {
        var claims = new Claims();
        claims.add(afterClose);
        return openLocally(module, claims);
    }

    private Wiring openLocally(LcdModule module, Claims claims) {
        return claims.releasedOnFailure(() -> {
            check(module);
            Board board = spec.emulated ? emulatedBoard(Emulator.of(module)) : localBoard();
            claims.add(board::close);
            return open(module, board, claims);
        });
    }

    /** Claims the pins or the device on a board, which the caller must close. */
    public Wiring open(LcdModule module, Board board) {
        check(module);
        var claims = new Claims();
        return claims.releasedOnFailure(() -> open(module, board, claims));
    }

    /** This computer, through the library that the string names; else diozero if it is present, else Pi4J. */
    public Board localBoard() {
        if (!spec.library.equals("pi4j") && DiozeroBoard.isPresent()) {
            return DiozeroBoard.local();
        } else if (!spec.library.equals("diozero") && Board.hasClass("com.pi4j.Pi4J")) {
            return Pi4jBoard.local();
        }
        throw new DeviceException(
                switch (spec.library) {
                    case "pi4j" ->
                        "Pi4J is not on the class path. Add com.pi4j:pi4j-core and its plugins."
                                + " On the module path, your module must also require com.pi4j.";
                    default -> "A real panel needs a hardware library on the class path. Add com.diozero:diozero-core.";
                });
    }

    /** A board in virtual time with an emulator connected where this connection expects the panel. */
    public Board emulatedBoard(Emulator emulator) {
        Backpack backpack = spec.backpack;
        if (backpack == null) {
            return new EmulatedBoard(emulator, pinsFor(emulator.module()));
        }
        return !spec.shift.isEmpty()
                ? new EmulatedBoard(emulator, backpack, spec.shift)
                : new EmulatedBoard(
                        emulator, backpack, spec.bus, addresses(backpack).get(0));
    }

    @Override
    public String toString() {
        return text;
    }

    private void check(LcdModule module) {
        Backpack backpack = spec.backpack;
        if (backpack == null) {
            if (spec.dataBits != 0 && spec.dataBits < Family.of(module).dataBits()) {
                throw new IllegalArgumentException("The " + module.name() + " has no 4-bit mode; it needs parallel8");
            }
            PinMap pins = pinsFor(module);
            pins.requireAllFor(module);
            if (spec.dataBits != 0 && pins.isWide() != (spec.dataBits == 8)) {
                throw new IllegalArgumentException(
                        "parallel8 needs D0 to D3, and parallel4 must not have them; check \"" + text + "\"");
            }
        } else if (NeededWires.lacking(backpack, module) != 0) {
            throw new IllegalArgumentException("The backpack " + backpack + " has no bit for "
                    + NeededWires.names(NeededWires.lacking(backpack, module)) + ", which the " + module.name()
                    + " needs");
        }
        boolean hasRw = backpack == null ? pinsFor(module).pins.containsKey(Pin.RW) : backpack.bit(Pin.RW) >= 0;
        if ((spec.reads || spec.polling) && !hasRw) {
            throw new IllegalArgumentException("Reading or polling needs RW, which \"" + text + "\" has no pin for");
        }
    }

    /** An emulated module whose pins are not named has them all. */
    private PinMap pinsFor(LcdModule module) {
        if (!spec.emulated || map.mask() != 0) {
            return map;
        }
        Family family = Family.of(module);
        int wires = family.neededWires(spec.dataBits == 8) | family.optionalWires() | Wires.LIGHTS;
        PinMap all = PinMap.empty();
        for (Pin pin : Pin.values()) {
            all = (wires & pin.mask()) == 0 ? all : all.with(pin, Integer.numberOfTrailingZeros(pin.mask()));
        }
        return all;
    }

    private Wiring open(LcdModule module, Board board, Claims claims) {
        Backpack backpack = spec.backpack;
        Wiring wiring;
        if (backpack == null) {
            wiring = board.wiring(module, pinsFor(module), claims);
        } else if (!spec.shift.isEmpty()) {
            wiring = board.shiftRegister(backpack, spec.shift, map, claims);
        } else {
            wiring = board.wiring(backpack, spec.bus, find(backpack, board), map, claims);
        }
        wiring = spec.polling ? wiring.withPolling() : spec.reads ? wiring.withReads() : wiring;
        wiring = spec.oscillator == 0 ? wiring : wiring.withOscillator(spec.oscillator);
        return spec.stretch == 0
                ? wiring
                : wiring.withTiming(Family.of(module).cautiousTiming().times(spec.stretch));
    }

    private int find(Backpack backpack, Board board) {
        List<Integer> addresses = addresses(backpack);
        for (int address : addresses) {
            if (board.answers(spec.bus, address)) {
                return address;
            }
        }
        List<Integer> others = board.scan(spec.bus);
        throw new DeviceException("Nothing answers at " + I2cAddresses.names(addresses) + " on /dev/i2c-" + spec.bus
                + ". "
                + (others.isEmpty()
                        ? "Check the backpack's supply, and that SDA and SCL are not swapped."
                        : "A device answers at " + I2cAddresses.names(others) + ": try "
                                + spec.at(others.get(0), I2cAddresses.likeliestAt(others.get(0), backpack))));
    }

    private List<Integer> addresses(Backpack backpack) {
        if (spec.address >= 0) {
            return List.of(spec.address);
        }
        return backpack.chip().usualAddresses();
    }
}
