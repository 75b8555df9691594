package dev.dotpanel.connection;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.instruction.Hex;
import java.util.ArrayList;
import java.util.List;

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

    /** The addresses in hex, with commas between them. */
    public static String names(List<Integer> addresses) {
        var names = new ArrayList<String>();
        for (int address : addresses) {
            names.add("0x" + Hex.of(address));
        }
        return String.join(", ", names);
    }
}
