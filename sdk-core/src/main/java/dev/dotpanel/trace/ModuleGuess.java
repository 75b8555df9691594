package dev.dotpanel.trace;

import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.instruction.Wires;
import dev.dotpanel.trace.guess.Bus;
import dev.dotpanel.trace.guess.Pulses;
import dev.dotpanel.trace.guess.SelectFit;
import dev.dotpanel.trace.guess.SizeFit;
import dev.dotpanel.trace.script.HexScript;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells which module some traffic is for, by playing it to the largest of each family. */
final class ModuleGuess {
    private static final CharacterModule ONE_CONTROLLER = Modules.hd44780(40, 2);
    private static final CharacterModule TWO_CONTROLLERS = Modules.hd44780(40, 4);

    private static final int STRAY_PULSES = 4;

    private ModuleGuess() {}

    static LcdModule of(Feed feed, Capture opening) throws IOException {
        return feed.backpackWires() != 0 ? behindBackpack(feed, opening) : onPins(feed, opening);
    }

    /** The first module on which a script runs and makes sense. If it runs on none, the fault on a character module. */
    static LcdModule of(String script, int dataBits) {
        IllegalArgumentException fault = null;
        LcdModule fallback = null;
        for (LcdModule probe : List.of(
                ONE_CONTROLLER, Modules.KS0108_128X64, TWO_CONTROLLERS, Modules.KS0108_192X64, Modules.KS0108_256X64)) {
            Pulses pulses = Pulses.onPins();
            Emulator spare = Rehearsal.listening(probe, 0, pulses);
            var size = new SizeFit();
            if (!Family.of(probe).isGraphic()) {
                spare.onTransfer(size);
            }
            try {
                HexScript.run(script, spare, dataBits, (line, nanos) -> {});
            } catch (IllegalArgumentException e) {
                fault = fault == null ? e : fault;
                continue;
            }
            LcdModule module = Family.choose(probe, character -> size.smallest(), graphic -> graphic);
            if (Family.of(probe).isGraphic() == (Bus.of(pulses) == Bus.GRAPHIC)) {
                return module;
            }
            fallback = fallback == null ? module : fallback;
        }
        if (fallback == null) {
            throw Objects.requireNonNull(fault);
        }
        return fallback;
    }

    private static LcdModule onPins(Feed feed, Capture opening) throws IOException {
        int present = feed.map().present;
        Pulses pulses = feed.pulses(opening, TWO_CONTROLLERS);
        if (feed.isWide() && ((pulses.varying() & Wires.SELECTS) != 0 || Bus.of(pulses) == Bus.GRAPHIC)) {
            return SelectFit.best(pulses, Integer.bitCount(present & Wires.SELECTS));
        }
        return smallest(feed, opening, TWO_CONTROLLERS, pulses);
    }

    /** A 40x4 takes its second enable from the backpack's RW, which then has pulses of its own, with none on E. */
    private static LcdModule behindBackpack(Feed feed, Capture opening) throws IOException {
        GraphicModule graphic = graphicBehindBackpack(feed, opening);
        if (graphic != null) {
            return graphic;
        }
        Pulses pulses = feed.pulses(opening, ONE_CONTROLLER);
        try {
            if ((pulses.varying() & Feed.LOW_NIBBLE) == 0) {
                Pulses both = feed.pulses(opening, TWO_CONTROLLERS);
                if (both.countWith(Wires.E2) > pulses.countWith(Wires.RW) + STRAY_PULSES) {
                    return smallest(feed, opening, TWO_CONTROLLERS, both);
                }
            }
        } catch (IllegalArgumentException noSecondEnable) {
            // This backpack has no wire to spare.
        }
        return smallest(feed, opening, ONE_CONTROLLER, pulses);
    }

    private static @Nullable GraphicModule graphicBehindBackpack(Feed feed, Capture opening) throws IOException {
        for (GraphicModule probe : List.of(Modules.KS0108_192X64, Modules.KS0108_128X64)) {
            try {
                Pulses pulses = feed.pulses(opening, probe);
                int selects = Math.max(2, Integer.bitCount(pulses.varying() & Wires.SELECTS));
                GraphicModule module = SelectFit.best(pulses, selects);
                if (Bus.of(pulses) == Bus.GRAPHIC && SelectFit.isPossible(module, pulses)) {
                    return module;
                }
            } catch (IllegalArgumentException noSuchBackpack) {
                // Then it is the next probe's, or a character module's.
            }
        }
        return null;
    }

    private static CharacterModule smallest(Feed feed, Capture opening, CharacterModule probe, Pulses pulses)
            throws IOException {
        Emulator spare = Rehearsal.readyFor(pulses, probe, opening.sampleNanos(), feed.knownBits());
        var size = new SizeFit();
        spare.onTransfer(size);
        feed.play(opening, spare);
        return size.smallest();
    }
}
