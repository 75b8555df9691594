package dev.dotpanel.trace;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Finding;
import dev.dotpanel.emulator.Glass;
import dev.dotpanel.emulator.GraphicEmulator;
import dev.dotpanel.emulator.LateStart;
import dev.dotpanel.emulator.Rule;
import dev.dotpanel.emulator.Transfer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Cuts the start off a recording, and holds what is left against the whole. */
final class Cuts {
    enum Verdict {
        RIGHT,
        /** The cut is blind to a shift, a start line, a direction or a display that is off, which was set before it. */
        CANNOT_BE_TOLD,
        WRONG
    }

    record Result(Verdict verdict, String why) {}

    /** A transfer of the whole recording, and whether a controller was then in a state that a cut does not assume. */
    private record Step(Transfer transfer, boolean unusual) {}

    private final LcdModule module;
    private final Waves waves;
    private final Emulator whole;
    private final List<Step> steps = new ArrayList<>();

    Cuts(LcdModule module, String vcd) throws IOException {
        this.module = module;
        waves = new Waves(vcd);
        whole = Emulator.of(module);
        whole.onTransfer(transfer -> steps.add(new Step(transfer, isUnusual())));
        Recordings.trace(vcd).replay(whole);
    }

    /** Cuts at any change of a wire from the first data on. */
    Result cut(Random random) throws IOException {
        Transfer firstData = steps.stream()
                .map(Step::transfer)
                .filter(transfer -> transfer.kind() == Transfer.Kind.WRITE && transfer.value() != 0xFF)
                .findFirst()
                .orElseThrow();
        int first = waves.after(firstData.startNanos()) - 1;
        int change = first
                + random.nextInt(
                        waves.after(steps.get(steps.size() - 1).transfer().startNanos()) - first);
        long nanos = waves.tape.nanos(change);
        Emulator late = Emulator.of(module);
        String where = "cut at " + nanos + " ns: ";
        try {
            where += Recordings.trace(waves.from(change)).replay(late) + " ";
        } catch (IllegalArgumentException e) {
            // Too little is left to find a display in, which is right only if nothing is lost by it.
            late.joinLate(new LateStart(8, 2, 0));
            where += e.getMessage();
        }
        List<Rule> known = whole.findings().stream().map(Finding::rule).toList();
        for (Finding finding : late.findings()) {
            // A cut that falls just before a second initialisation looks like a program that does not wait.
            if (!known.contains(finding.rule()) && finding.rule() != Rule.POWER_ON_WAIT) {
                return new Result(Verdict.WRONG, where + finding);
            }
        }
        String fault = lostByte(late, nanos) + wrongOnGlass(late);
        boolean unusual = steps.stream()
                .filter(step -> step.transfer().endNanos() <= nanos)
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .unusual();
        return new Result(
                fault.isEmpty() ? Verdict.RIGHT : unusual ? Verdict.CANNOT_BE_TOLD : Verdict.WRONG, where + fault);
    }

    /** Every byte written after the first whole address in the cut must be in its place. */
    private String lostByte(Emulator late, long nanos) {
        // Over I2C, what is left of a transaction has no address, and so is lost too.
        long from = waves.names.contains("SCL") ? nextStop(nanos) : nanos;
        int[] addressed = new int[module.controllers()];
        for (Step step : steps) {
            Transfer transfer = step.transfer();
            for (int chip = 0; chip < addressed.length && transfer.startNanos() > from; chip++) {
                if (transfer.reached(chip) && transfer.kind() == Transfer.Kind.INSTRUCTION) {
                    addressed[chip] |= addressParts(transfer.value());
                } else if (transfer.reached(chip) && transfer.kind() == Transfer.Kind.WRITE && addressed[chip] == 3) {
                    int address = transfer.address(chip);
                    if (ram(late, chip, address) != ram(whole, chip, address)) {
                        return "lost the byte at " + address + " of controller " + chip + "; ";
                    }
                }
            }
        }
        return "";
    }

    private long nextStop(long nanos) {
        int scl = 1 << waves.names.indexOf("SCL");
        int both = scl | 1 << waves.names.indexOf("SDA");
        int change = waves.after(nanos);
        while (change < waves.tape.size() - 1
                && ((waves.tape.levels(change - 1) & both) != scl || (waves.tape.levels(change) & both) != both)) {
            change++;
        }
        return waves.tape.nanos(change);
    }

    /** Bit 0 for a page and bit 1 for a column; a character module's address is both. */
    private int addressParts(int code) {
        if (whole instanceof GraphicEmulator) {
            return code >> 3 == 0xB8 >> 3 ? 1 : code >> 6 == 1 ? 2 : 0;
        }
        return code >= 0x40 || (code >= 1 && code <= 3) ? 3 : 0;
    }

    private static int ram(Emulator emulator, int chip, int address) {
        if (emulator instanceof CharacterEmulator text) {
            return address >= 0x80
                    ? text.controller(chip).ddRam(address - 0x80)
                    : text.controller(chip).cgRam(address - 0x40);
        }
        return ((GraphicEmulator) emulator).controller(chip).ram(address / 64, address % 64);
    }

    /** Whatever is shown as known must be so. Cells are compared by code, since a cursor may have been set unseen. */
    private String wrongOnGlass(Emulator late) {
        if (late instanceof CharacterEmulator text) {
            for (int row = 0; row < text.module().rows(); row++) {
                for (int column = 0; column < text.module().columns(); column++) {
                    int right = text.isKnown(column, row) ? ((CharacterEmulator) whole).code(column, row) : ' ';
                    if (text.code(column, row) != right) {
                        return "shows " + text.text();
                    }
                }
            }
            return "";
        }
        Glass glass = late.glass();
        Glass right = whole.glass();
        for (int y = 0; y < glass.height(); y++) {
            for (int x = 0; x < glass.width(); x++) {
                if (glass.isOn(x, y) != (glass.isKnown(x, y) && right.isOn(x, y))) {
                    return "the dot at " + x + ", " + y + " is wrong";
                }
            }
        }
        return "";
    }

    private boolean isUnusual() {
        boolean unusual = false;
        for (int chip = 0; chip < module.controllers(); chip++) {
            if (whole instanceof CharacterEmulator text) {
                var state = text.controller(chip);
                unusual |= state.shift() != 0 || !state.increments() || state.entryShift() || !state.displayOn();
            } else {
                var state = ((GraphicEmulator) whole).controller(chip);
                unusual |= state.startLine() != 0 || !state.displayOn();
            }
        }
        return unusual;
    }
}
