package dev.dotpanel.connection;

import dev.dotpanel.instruction.Hex;
import java.util.ArrayList;
import java.util.List;

/** Where on an I2C bus backpacks are found. */
public final class I2cAddresses {
    /** Where a PCF8574 board is as it is sold, the commonest first. */
    public static final List<Integer> USUAL = List.of(0x27, 0x3F, 0x20);

    private I2cAddresses() {}

    /** Whether an expander can have this address: 0x20 to 0x27, or 0x38 to 0x3F. */
    public static boolean isExpanders(int address) {
        return address >> 3 == 0x20 >> 3 || address >> 3 == 0x38 >> 3;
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
