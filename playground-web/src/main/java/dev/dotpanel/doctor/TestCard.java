package dev.dotpanel.doctor;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.instruction.Family;
import java.util.List;

/** A picture in which each common mistake shows differently, and all else that the doctor knows of a family. */
sealed interface TestCard permits TextCard, GraphicCard {
    static TestCard of(LcdModule module) {
        return Family.choose(module, TextCard::new, GraphicCard::new);
    }

    LcdModule module();

    /** Shows the card and closes the wiring. Returns false if the wiring reads, and the card did not read back. */
    boolean show(Wiring wiring);

    /** A healthy panel with the card on it. */
    default Emulator expected() {
        Emulator emulator = Emulator.of(module());
        show(emulator.wiring());
        return emulator;
    }

    /** What an emulator of this card's module shows, for a terminal. */
    String picture(Emulator panel);

    /** The same in a form that is equal for all panels that show the card, whatever their ROM. */
    List<String> content(Emulator panel);

    /** Lines on what the card tells about this module, when it shows properly. */
    String reading();

    /** Lines on what each wrong picture means. */
    String advice(boolean hasBackpack);

    /** The modules that this one might really be, to be tried by {@code --presets}. */
    List<LcdModule> variants();
}
