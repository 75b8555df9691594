package dev.dotpanel.trace;

import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.LateStart;
import dev.dotpanel.emulator.Rule;
import dev.dotpanel.emulator.Transfer;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.trace.guess.Pulses;
import dev.dotpanel.trace.guess.SizeFit;
import dev.dotpanel.trace.guess.StartGuess;
import java.util.ArrayList;
import java.util.List;

/** Watches a replay, and says afterwards what was assumed and what does not fit. */
final class Remarks {
    private static final int MOST_QUOTED = 40;

    private final Emulator emulator;
    private final SizeFit size = new SizeFit();
    private final List<Integer> firstUnplaced = new ArrayList<>();
    private long unplaced;

    Remarks(Emulator emulator) {
        this.emulator = emulator;
        emulator.onTransfer(Family.choose(emulator.module(), text -> size.andThen(this::count), dots -> this::count));
    }

    private void count(Transfer transfer) {
        if (transfer.kind() == Transfer.Kind.WRITE && !transfer.addressKnown() && unplaced++ < MOST_QUOTED) {
            firstUnplaced.add(transfer.value());
        }
    }

    static String fitsBetter(LcdModule better, LcdModule given) {
        return "The traffic does not fit the " + given.name() + ". It fits the " + better.name() + ".";
    }

    /** Names a larger module if text was written beyond this one's glass. */
    List<String> onSize() {
        return Family.choose(
                emulator.module(),
                text -> size.outgrows(text) ? List.of(fitsBetter(size.smallest(), text)) : List.of(),
                dots -> List.of());
    }

    List<String> onLateStart(LateStart start, Pulses pulses) {
        var remarks = new ArrayList<String>();
        String assumed =
                Family.choose(emulator.module(), text -> assumed(start), dots -> "the display on, and start line 0");
        remarks.add("The capture starts after the initialisation. Assumed: " + assumed
                + ". What it never writes is unknown.");
        if (unplaced > 0) {
            remarks.add((unplaced == 1 ? "1 byte is" : unplaced + " bytes are")
                    + " written before the first address, and so shown nowhere"
                    + Family.choose(emulator.module(), this::quoted, dots -> "") + ".");
        }
        if (Family.choose(
                emulator.module(), text -> StartGuess.seemsReversed(pulses, start.dataBits()), dots -> false)) {
            remarks.add(Rule.REVERSED_DATA.problem() + ": the traffic makes more sense that way. "
                    + Rule.REVERSED_DATA.cure());
        }
        return remarks;
    }

    private static String assumed(LateStart start) {
        String half = start.midByte() != 0 ? " that begins in the middle of a byte" : " that begins with a whole byte";
        return (start.dataBits() == 8 ? "an 8-bit bus" : "a 4-bit bus" + half) + ", "
                + (start.lines() == 1 ? "one line" : "two lines")
                + ", the display on and not shifted, and text from left to right";
    }

    private String quoted(CharacterModule module) {
        var text = new StringBuilder();
        firstUnplaced.forEach(
                code -> text.append(code < 0x10 ? "?" : module.romTable().text(code)));
        return ": \"" + text + (unplaced > MOST_QUOTED ? "...\"" : "\"");
    }
}
