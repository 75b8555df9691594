package dev.dotpanel.doctor;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.catalog.ChipSelect;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.connection.ConnectionString;
import dev.dotpanel.connection.I2cAddresses;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.hardware.Board;
import dev.dotpanel.hardware.Connection;
import dev.dotpanel.wires.NeededWires;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps from the bus to the test card. */
public final class Doctor {
    private static final List<String> SELECT_SCHEMES = List.of(
            "0",
            "1",
            "1x/x1",
            "x1/1x",
            "0x/x0",
            "x0/0x",
            "0/1",
            "1/0",
            "0xx/x0x/xx0",
            "1xx/x1x/xx1",
            "00/10/01",
            "00/01/10");

    private record Attempt(LcdModule module, String connection) {
        @Override
        public String toString() {
            return "--module " + module.name() + " --connect " + connection;
        }
    }

    private final PrintWriter out;
    private final Board board;
    private final Witness witness;

    /** A doctor for whatever hangs on this board. */
    public Doctor(PrintWriter out, Board board, Witness witness) {
        this.out = out;
        this.board = board;
        this.witness = witness;
    }

    /**
     * Leaves the test card on the panel, and tells whether all is well as far as can be known.
     *
     * @throws DeviceException naming the cure, if the panel cannot be reached at all
     */
    public boolean examine(LcdModule module, String connection, boolean triesPresets) {
        var spec = new ConnectionString(connection);
        Backpack backpack = spec.backpack;
        int address = backpack == null ? -1 : findBackpack(spec);
        var attempt = new Attempt(module, backpack == null ? connection : spec.at(address, backpack));
        Emulator expected = TestCard.expected(module);
        // The first attempt goes ahead of the picture, so that a connection that cannot work ends with just its error.
        boolean readsBack = show(attempt);
        out.println("The panel should show this test card:");
        out.print(TestCard.picture(expected));
        out.print(Advice.onTheCard(module, backpack != null));
        if (triesPresets) {
            attempt = firstThatFits(alternatives(attempt, spec, address), expected);
            if (attempt == null) {
                out.println("None fits. Check supply and contrast first; then trace the board and name its wires.");
                return false;
            }
            readsBack = show(attempt);
        }
        if (spec.reads || spec.polling) {
            out.println(
                    readsBack
                            ? "\nThe card reads back, so the bus works. If you cannot see it, turn the contrast."
                            : "\nThe card does not read back, so a wire is wrong or the module has no power.");
        }
        boolean well = witness.report(expected) && readsBack;
        out.println("\n" + (triesPresets ? "This fits: " : "Tried: ") + attempt);
        return well;
    }

    private int findBackpack(ConnectionString spec) {
        List<Integer> found = board.scan(spec.bus);
        out.println(
                spec.emulated ? "The I2C bus is emulated." : "/dev/i2c-" + spec.bus + " is there, and you may use it.");
        out.println("Of the addresses that backpacks use (0x20 to 0x27, 0x38 to 0x3F), these answer: "
                + (found.isEmpty() ? "none" : I2cAddresses.names(found)) + ".");
        if (spec.address >= 0) {
            return spec.address;
        } else if (found.isEmpty()) {
            throw new DeviceException("No backpack answers on /dev/i2c-" + spec.bus
                    + ". Check its supply, and that SDA and SCL are not swapped.");
        }
        // Sensors and OLED panels share these addresses, and should not be sent an LCD's bytes on a guess.
        for (int usual : Backpack.Chip.PCF8574.usualAddresses()) {
            if (found.contains(usual)) {
                return usual;
            }
        }
        throw new DeviceException("Nothing answers at the usual 0x27, 0x3F or 0x20. If the backpack is at "
                + I2cAddresses.names(found) + ", say so, as in --connect pcf8574:" + spec.bus + ":"
                + I2cAddresses.names(found.subList(0, 1)));
    }

    private static List<Attempt> alternatives(Attempt given, ConnectionString spec, int address) {
        var attempts = new ArrayList<>(List.of(given));
        if (given.module() instanceof GraphicModule graphic) {
            for (String scheme : SELECT_SCHEMES) {
                ChipSelect select = ChipSelect.of(scheme.split("/", -1));
                if (select.controllers() == graphic.controllers()) {
                    attempts.add(new Attempt(graphic.withSelect(select), given.connection()));
                }
            }
        } else if (spec.backpack != null) {
            for (Backpack preset : NeededWires.backpacks(given.module())) {
                if (address < 0x38 || preset.chip() == Backpack.Chip.PCF8574) {
                    attempts.add(new Attempt(given.module(), spec.at(address, preset)));
                }
            }
        }
        return attempts.stream().distinct().toList();
    }

    private @Nullable Attempt firstThatFits(List<Attempt> attempts, Emulator expected) {
        out.println();
        for (Attempt attempt : attempts) {
            out.print(attempt + ": ");
            try {
                show(attempt);
            } catch (IllegalArgumentException | DeviceException e) {
                out.println(e.getMessage());
                continue;
            }
            if (witness.sees(expected)) {
                return attempt;
            }
        }
        return null;
    }

    private boolean show(Attempt attempt) {
        return TestCard.show(
                attempt.module(), Connection.parse(attempt.connection()).open(attempt.module(), board));
    }
}
