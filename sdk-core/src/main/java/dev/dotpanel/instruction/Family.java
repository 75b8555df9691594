package dev.dotpanel.instruction;

import dev.dotpanel.catalog.BusTiming;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Look;
import java.util.function.Function;

/**
 * What follows from a module being a character module or a graphic one. Ask here, and do not test the module's class.
 * A layer with knowledge of its own gives it one home too, and picks that with {@link #choose}.
 */
public sealed interface Family permits CharacterFamily, GraphicFamily {
    /** The family's answers for this module. */
    static Family of(LcdModule module) {
        return choose(module, CharacterFamily::new, GraphicFamily::new);
    }

    /** What the function for the module's family makes of it. */
    static <T> T choose(
            LcdModule module,
            Function<CharacterModule, ? extends T> character,
            Function<GraphicModule, ? extends T> graphic) {
        return module instanceof CharacterModule text ? character.apply(text) : graphic.apply((GraphicModule) module);
    }

    /** For sorting and matching modules. To behave differently, add a question here. */
    boolean isGraphic();

    /** The data wires in the usual wiring, which are also the fewest that work: 4 or 8. */
    int dataBits();

    /** The {@link Wires} without which the module cannot be written to. A graphic module is always wide. */
    int neededWires(boolean wide);

    /** The wires that may be tied instead: RW low, RST high. */
    int optionalWires();

    /** Every wire of the module, less the backlight's. */
    default int wires() {
        return neededWires(true) | optionalWires();
    }

    /** The wires that read high when nobody drives them. */
    int pulledUp();

    /** The set of controllers, the first being bit 0, that a pulse on these enables reaches at these levels. */
    int selected(int enables, int levels);

    /** The levels of the selects, with the enables to pulse, that reach this set of controllers; -1 if none do. */
    int selecting(int controllers);

    /** The bus timing that holds at every supply voltage. */
    BusTiming cautiousTiming();

    /** How long a controller at its typical clock is busy after an instruction, or after data if that is -1. */
    long busyNanos(int instruction);

    /** What comes before a controller's number in its name: "E" or "chip ". */
    String controllerPrefix();

    /** An instruction in words. */
    String describe(int instruction);

    /** The address of a transfer in words: "4F", or "page 2, column 17". */
    String describeAddress(int address);

    /** What a program addresses across the glass: cells, or dots. */
    int columns();

    /** What a program addresses down the glass: cells, or dots. */
    int rows();

    /** Dots across a block that has no gap in it: a cell, or the whole of a graphic glass. */
    int cellWidth();

    /** Dots down such a block. */
    int cellHeight();

    /** The module with other glass. */
    LcdModule withLook(Look look);
}
