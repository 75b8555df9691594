package dev.dotpanel.wires;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.Pin;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.instruction.Wires;
import java.util.ArrayList;
import java.util.List;

/** Sets of wires, as masks. */
public final class NeededWires {
    private NeededWires() {}

    /** The presets that are made for this module's family and have every wire it needs, the commonest first. */
    public static List<Backpack> backpacks(LcdModule module) {
        var fitting = new ArrayList<Backpack>();
        for (Backpack preset : Backpack.all()) {
            boolean graphic = preset.bit(Pin.CS1) >= 0;
            if (graphic == Family.of(module).isGraphic() && lacking(preset, module) == 0) {
                fitting.add(preset);
            }
        }
        return fitting;
    }

    /** The needed wires that a backpack does not have. */
    public static int lacking(Backpack backpack, LcdModule module) {
        int present = backpack.bit(Pin.RW) >= 0 ? Wires.E2 : 0;
        for (Pin pin : Pin.values()) {
            present |= backpack.bit(pin) >= 0 ? pin.mask() : 0;
        }
        return Family.of(module).neededWires((present & Wires.DATA & ~Wires.HIGH_NIBBLE) != 0) & ~present;
    }

    /** The wires' names with commas between them. */
    public static String names(int wires) {
        var names = new ArrayList<String>();
        for (Pin pin : Pin.values()) {
            if ((wires & pin.mask()) != 0) {
                names.add(pin.name());
            }
        }
        return String.join(", ", names);
    }
}
