package dev.dotpanel.client.family;

import dev.dotpanel.bus.PinPort;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Glass;
import dev.dotpanel.emulator.GraphicEmulator;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;

/** The registers and RAM of a module's controllers at one moment, and what the page does with them. */
public sealed interface Controllers permits CharacterControllers, GraphicControllers {
    static Controllers of(Emulator emulator) {
        return emulator instanceof CharacterEmulator chips
                ? CharacterControllers.of(chips)
                : GraphicControllers.of((GraphicEmulator) emulator);
    }

    LcdModule module();

    /** The rows of a character module; empty for a graphic one. */
    List<String> text();

    /** What the glass shows, for someone who cannot see it. */
    String describe(Glass glass);

    /** Whether time alone changes the glass. */
    boolean blinks();

    /** What a program addresses at this dot: the dot itself, or its cell. */
    Area areaAt(int x, int y);

    /** The coordinates that a program gives for that area. */
    String nameAt(int x, int y);

    /** Where the glass shows these bytes of RAM, with the start line or the display shift as it is. */
    List<Area> onGlass(Footprint written);

    /** Draws each controller's registers and RAM into the element. */
    void drawMemory(HTMLElement room, Footprint written);

    /** Sends a whole screen the usual way, one chip and one page or row after another, after calling {@code ready}. */
    void sendFullRedraw(Wiring wiring, Runnable ready);

    /** Whether {@link #rebuild} can reach this state: no chip is in reset or has half a byte. */
    boolean isAtRest();

    /** Initialises a module that was just switched on, and brings it to this state. */
    void rebuild(PinPort pins);
}
