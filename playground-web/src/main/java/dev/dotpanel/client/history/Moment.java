package dev.dotpanel.client.history;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.client.family.Area;
import dev.dotpanel.client.family.Controllers;
import dev.dotpanel.client.family.Footprint;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Glass;
import dev.dotpanel.emulator.Transfer;
import java.util.List;

/** A module at one moment. */
public record Moment(Glass glass, Controllers controllers) {
    public static Moment of(Emulator emulator) {
        return new Moment(emulator.glass(), Controllers.of(emulator));
    }

    public LcdModule module() {
        return controllers.module();
    }

    /** For someone who cannot see the glass. */
    public String describe() {
        return controllers.describe(glass);
    }

    /** Where the glass shows what these transfers wrote. */
    public List<Area> areasOf(List<Transfer> transfers) {
        return controllers.onGlass(new Footprint(module(), transfers));
    }
}
