package dev.dotpanel.connection;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.instruction.Hex;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where on an I2C bus backpacks are found. */
public final class I2cAddresses {
    private I2cAddresses() {}

    /** Whether any kind of backpack can have this address. */
    public static boolean isBackpacks(int address) {
        for (Backpack.Chip chip : Backpack.Chip.values()) {
            if (chip.canHaveAddress(address)) {
                return true;
            }
        }
        return false;
    }

    /** The commonest preset that is sold set to this address, or null. */
    public static @Nullable Backpack soldAt(int address) {
        for (Backpack preset : Backpack.all()) {
            if (preset.chip().usualAddresses().contains(address)) {
                return preset;
            }
        }
        return null;
    }

    /** What a board at this address most likely is, when the user has taken it for the given one. */
    public static Backpack likeliestAt(int address, Backpack given) {
        Backpack sold = soldAt(address);
        boolean commonest = sold != null && sold.equals(Backpack.all().get(0));
        return sold == null
                        || sold.chip() == given.chip()
                        || (commonest && given.chip().canHaveAddress(address))
                ? given
                : sold;
    }

    /** The addresses in hex, with commas between them. */
    public static String names(List<Integer> addresses) {
        var names = new ArrayList<String>();
        for (int address : addresses) {
            names.add("0x" + Hex.of(address));
        }
        return String.join(", ", names);
    }
}
