package dev.dotpanel.doctor;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.DeviceException;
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
        int address = -1;
        var attempt = new Attempt(module, connection);
        if (backpack != null && backpack.chip().isOnI2c()) {
            address = findBackpack(spec, backpack, triesPresets);
            Backpack likeliest = spec.address >= 0 ? backpack : I2cAddresses.likeliestAt(address, backpack);
            attempt = new Attempt(module, spec.at(address, likeliest));
        }
        TestCard card = TestCard.of(module);
        Emulator expected = card.expected();
        // The first attempt goes ahead of the picture, so that a connection that cannot work ends with just its error.
        boolean readsBack = show(attempt);
        out.println("The panel should show this test card:");
        out.print(card.picture(expected));
        out.println("If you see something else:");
        out.print(card.advice(backpack != null));
        if (triesPresets) {
            attempt = firstThatFits(alternatives(attempt, spec, address), expected);
            if (attempt == null) {
                out.println("None fits. Check supply and contrast. Then give each wire's bit in --connect.");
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

    private int findBackpack(ConnectionString spec, Backpack given, boolean triesPresets) {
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
        for (Backpack preset : Backpack.all()) {
            for (int usual : preset.chip().usualAddresses()) {
                if (found.contains(usual)
                        && (triesPresets
                                || I2cAddresses.likeliestAt(usual, given).equals(given))) {
                    return given.chip().usualAddresses().stream()
                            .filter(found::contains)
                            .findFirst()
                            .orElse(usual);
                }
            }
        }
        throw new DeviceException("Nothing answers at the usual "
                + I2cAddresses.names(given.chip().usualAddresses())
                + ". If the backpack is at " + I2cAddresses.names(found) + ", say so, as in --connect "
                + spec.at(found.get(0), I2cAddresses.likeliestAt(found.get(0), given)));
    }

    /** Each variant of the module, then each preset that could be where this backpack is. */
    private static List<Attempt> alternatives(Attempt given, ConnectionString spec, int address) {
        var attempts = new ArrayList<Attempt>();
        for (LcdModule variant : TestCard.of(given.module()).variants()) {
            attempts.add(new Attempt(variant, given.connection()));
        }
        for (Backpack preset : NeededWires.backpacks(given.module())) {
            if (preset.chip().isOnI2c() ? preset.chip().canHaveAddress(address) : !spec.shift.isEmpty()) {
                attempts.add(new Attempt(given.module(), spec.at(address, preset)));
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
        return TestCard.of(attempt.module())
                .show(Connection.parse(attempt.connection()).open(attempt.module(), board));
    }
}
