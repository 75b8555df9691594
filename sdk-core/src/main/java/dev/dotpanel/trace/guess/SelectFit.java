package dev.dotpanel.trace.guess;

import dev.dotpanel.catalog.ChipSelect;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.instruction.Hd61202;
import dev.dotpanel.instruction.Wires;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How well a graphic module's chip selects suit some pulses. Every pulse should reach a controller and no read two. Left
 * is told from right by rows of dots that run on from one controller to the next, and by which is written first.
 */
public final class SelectFit {
    static final int IMPOSSIBLE = Integer.MIN_VALUE;

    private static final int UNKNOWN = -1;
    private static final int SURE = 8;

    /** The schemes that panels are sold with, besides those of the catalog's entries. */
    private static final String[] OTHER_SCHEMES = {
        "x0/0x", "0/1", "1/0", "1xx/x1x/xx1", "xx0/x0x/0xx", "00/10/01", "00/01/10", "00/01/10/11", "0", "1"
    };

    final int score;

    private final int controllers;
    private int faults;
    private int reached;
    private int firstWritten;

    /** For each controller but the last, the rows that run on to the next. */
    private final int[] onwards;

    /** The rows that run on to any other. */
    private int astray;

    /** The rows that run on across every border, less those that go astray. One border alone may be an accident. */
    private final int runsOn;

    private final boolean fromPowerOn;

    SelectFit(GraphicModule module, Pulses pins) {
        controllers = module.controllers();
        fromPowerOn = StartGuess.setsUp(module, pins);
        onwards = new int[controllers - 1];
        follow(module.select(), pins);
        runsOn = Arrays.stream(onwards).min().orElse(0) * onwards.length - astray;
        int size = 2 * controllers - Integer.bitCount(reached);
        int leftFirst = fromPowerOn && firstWritten == 1 ? 2 : 0;
        score = faults * 50 > pins.count ? IMPOSSIBLE : SURE * runsOn + leftFirst - size - Math.min(faults, SURE);
    }

    /** The graphic modules that a capture may be of, the commonest first. */
    public static List<GraphicModule> candidates() {
        var modules = new ArrayList<>(List.of(
                Modules.KS0108_128X64,
                Modules.G1216,
                Modules.SG12864I3C1GY6N,
                Modules.KS0108_192X64,
                Modules.KS0108_256X64));
        for (String scheme : OTHER_SCHEMES) {
            modules.add(Modules.ks0108(ChipSelect.of(scheme.split("/"))));
        }
        return modules;
    }

    /** The module that suits the pulses best, of those with so many select wires. */
    public static GraphicModule best(Pulses pins, int selectWires) {
        GraphicModule best = Modules.KS0108_128X64;
        int most = IMPOSSIBLE;
        for (GraphicModule module : candidates()) {
            boolean wired = selectWires == 0
                    ? module.controllers() == 1
                    : module.select().wires() == selectWires;
            int score = wired ? new SelectFit(module, pins).score : IMPOSSIBLE;
            if (score > most) {
                most = score;
                best = module;
            }
        }
        return best;
    }

    /** Whether the pulses can be for this module at all. */
    public static boolean isPossible(GraphicModule module, Pulses pins) {
        return new SelectFit(module, pins).score > IMPOSSIBLE;
    }

    /** Whether both modules are graphic, and the pulses speak clearly against the one given and for the other. */
    public static boolean prefers(Pulses pins, LcdModule other, LcdModule given) {
        return score(other, pins) - SURE >= score(given, pins);
    }

    private static long score(LcdModule module, Pulses pins) {
        return Family.<Integer>choose(module, text -> 0, dots -> new SelectFit(dots, pins).score);
    }

    /** Whether anything tells left from right. */
    boolean showsOrder() {
        return controllers == 1 || runsOn >= controllers - 1 || (fromPowerOn && controllers == 2 && runsOn == 0);
    }

    private void runOn(int from, int to) {
        if (to == from + 1) {
            onwards[from]++;
        } else {
            astray++;
        }
    }

    private void follow(ChipSelect select, Pulses pins) {
        int[] page = new int[controllers];
        int[] column = new int[controllers];
        Arrays.fill(page, UNKNOWN);
        Arrays.fill(column, UNKNOWN);
        int endedRow = UNKNOWN;
        int endedPage = UNKNOWN;
        for (int i = 0; i < pins.count; i++) {
            int levels = pins.levels[i];
            int selected = select.selected(levels >> Wires.SELECT_SHIFT);
            boolean alone = Integer.bitCount(selected) == 1;
            faults += selected == 0 || (!alone && (levels & Wires.RW) != 0) ? 1 : 0;
            for (int chip = 0; chip < controllers; chip++) {
                int operation = (selected >> chip & 1) == 0 ? Wires.RW : levels & (Wires.RS | Wires.RW);
                int instruction = operation == 0 ? Hd61202.instruction(levels & Wires.DATA) : -1;
                page[chip] = instruction == Hd61202.SET_PAGE ? levels & 7 : page[chip];
                column[chip] = instruction == Hd61202.SET_COLUMN ? levels & 63 : column[chip];
                if (operation == Wires.RS) {
                    reached |= selected;
                    firstWritten = firstWritten == 0 && alone ? selected : firstWritten;
                    if (alone
                            && endedRow != UNKNOWN
                            && endedRow != chip
                            && column[chip] == 0
                            && page[chip] == endedPage) {
                        runOn(endedRow, chip);
                    }
                    boolean ends = alone && column[chip] == Hd61202.COLUMNS - 1 && page[chip] != UNKNOWN;
                    endedRow = ends ? chip : UNKNOWN;
                    endedPage = page[chip];
                }
                if ((operation & Wires.RS) != 0 && column[chip] != UNKNOWN) {
                    column[chip] = (column[chip] + 1) % Hd61202.COLUMNS;
                }
            }
        }
    }
}
