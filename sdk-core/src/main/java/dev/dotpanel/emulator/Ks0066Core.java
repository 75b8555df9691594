package dev.dotpanel.emulator;

import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.instruction.Hex;
import dev.dotpanel.instruction.Ks0066;
import java.util.Arrays;
import java.util.Random;

/** The registers and RAM of a KS0066, and what whole bytes do to them. {@link Ks0066Chip} is its bus interface. */
final class Ks0066Core {
    /** Indexed by address, so that a change of line mode leaves every byte where it was. */
    final byte[] ddRam = new byte[0x80];

    final byte[] cgRam = new byte[0x40];
    final Unseen unseen = new Unseen();
    int addressCounter;
    int dataRegister;
    boolean inCgRam;
    int shift;
    int lines;
    boolean eightBit;
    boolean tallFont;
    boolean increments;
    boolean entryShift;
    boolean underline;
    boolean blink;

    private final Controller chip;
    private final GlassWatch glass;
    private final TextWatch text;

    Ks0066Core(Controller chip, CharacterModule module, int controller) {
        this.chip = chip;
        glass = new GlassWatch(module, controller, this, chip);
        text = new TextWatch(chip.log, chip.name, module.romTable());
    }

    void powerOn(Random junk) {
        for (int i = 0; i < cgRam.length; i++) {
            cgRam[i] = Controller.junkByte(junk);
        }
        Arrays.fill(ddRam, (byte) ' ');
        unseen.setAll(false);
        dataRegister = ' ';
        addressCounter = 0;
        inCgRam = false;
        shift = 0;
        lines = 1;
        eightBit = true;
        tallFont = false;
        increments = true;
        entryShift = false;
        underline = false;
        blink = false;
        glass.powerOn();
        text.interrupted();
    }

    void joinLate(LateStart start, boolean midByte) {
        unseen.setAll(true);
        unseen.firstHalf = midByte;
        eightBit = start.dataBits() == 8;
        lines = start.lines();
    }

    void execute(long now, int code) {
        text.interrupted();
        switch (Integer.highestOneBit(code)) {
            case Ks0066.CLEAR -> {
                Arrays.fill(ddRam, (byte) ' ');
                Arrays.fill(unseen.ddRam, false);
                increments = true;
                home(now);
                glass.cleared();
            }
            case Ks0066.HOME -> home(now);
            case Ks0066.ENTRY_MODE -> {
                increments = (code & Ks0066.INCREMENT) != 0;
                entryShift = (code & Ks0066.ENTRY_SHIFT) != 0;
            }
            case Ks0066.DISPLAY_CONTROL -> {
                chip.switchDisplay(now, (code & Ks0066.DISPLAY_ON) != 0);
                underline = (code & Ks0066.UNDERLINE) != 0;
                blink = (code & Ks0066.BLINK) != 0;
                glass.moved(now);
            }
            case Ks0066.SHIFT -> shift(now, (code & Ks0066.WHOLE_DISPLAY) != 0, (code & Ks0066.RIGHT) != 0);
            case Ks0066.FUNCTION_SET -> setFunction(now, code);
            case Ks0066.SET_CG_ADDRESS -> pointAt(true, code & 0x3F);
            case Ks0066.SET_DD_ADDRESS -> setDdAddress(now, code & 0x7F);
            default -> chip.log.add(Rule.UNDEFINED_INSTRUCTION, now, chip.named("code 00"));
        }
    }

    void write(long now, int value) {
        int at = addressCounter;
        dataRegister = value;
        if (unseen.address) {
            return;
        }
        step(increments);
        if (inCgRam) {
            cgRam[at] = (byte) value;
            unseen.cgRam[at] = false;
            glass.defined(at);
            text.wroteGlyphRow(now, value);
        } else {
            ddRam[at] = (byte) value;
            unseen.ddRam[at] = false;
            glass.written(now, at);
            text.wroteText(now, value);
            if (entryShift) {
                shiftDisplay(now, increments);
            }
        }
    }

    void read(long now) {
        boolean seen = !unseen.address && !(inCgRam ? unseen.cgRam : unseen.ddRam)[addressCounter];
        boolean stale = seen && dataRegister != ram();
        step(increments);
        dataRegister = ram();
        if (stale) {
            chip.log.add(Rule.STALE_READ, now, chip.name);
        }
    }

    /** The 5x10 font exists in one-line mode only. */
    boolean scansTall() {
        return tallFont && lines == 1;
    }

    /** The DD RAM address on view in the cell wired to this one, or -1 if its line is not scanned. */
    int shownAt(int cellAddress) {
        return lines == 1 && cellAddress >= 0x40 ? -1 : Ks0066.shifted(cellAddress, shift, lines);
    }

    int glyphAddress(int code) {
        return Ks0066.glyphAddress(code, scansTall());
    }

    void judgeState(FindingLog state) {
        glass.judgeState(state);
        text.judgeState(state);
    }

    private void shift(long now, boolean wholeDisplay, boolean right) {
        if (wholeDisplay) {
            shiftDisplay(now, !right);
        } else {
            step(right);
            dataRegister = inCgRam ? dataRegister : ram();
        }
    }

    private void setFunction(long now, int code) {
        eightBit = (code & Ks0066.EIGHT_BIT) != 0;
        lines = (code & Ks0066.TWO_LINES) != 0 ? 2 : 1;
        unseen.lines = false;
        tallFont = (code & Ks0066.TALL_FONT) != 0;
        shift %= Ks0066.lineLength(lines);
        addressCounter = inCgRam ? addressCounter : Ks0066.valid(addressCounter, lines);
        glass.moved(now);
    }

    private void setDdAddress(long now, int address) {
        pointAt(false, Ks0066.valid(address, lines));
        boolean validInOtherMode = Ks0066.valid(address, lines == 1 ? 2 : 1) == address;
        if (addressCounter != address && !(unseen.lines && validInOtherMode)) {
            boolean first = chip.log.wantsDetail(Rule.INVALID_ADDRESS);
            String detail = first ? chip.named(Hex.of(address) + ", taken as " + Hex.of(addressCounter)) : "";
            chip.log.add(Rule.INVALID_ADDRESS, now, detail);
        }
    }

    private void home(long now) {
        addressCounter = 0;
        inCgRam = false;
        shift = 0;
        unseen.address = false;
        unseen.shift = false;
        glass.moved(now);
    }

    private void pointAt(boolean cg, int target) {
        inCgRam = cg;
        addressCounter = target;
        unseen.address = false;
        dataRegister = ram();
    }

    private int ram() {
        return (inCgRam ? cgRam : ddRam)[addressCounter] & 0xFF;
    }

    private void step(boolean up) {
        if (inCgRam) {
            addressCounter = (addressCounter + (up ? 1 : -1)) & 0x3F;
        } else {
            addressCounter = up ? Ks0066.next(addressCounter, lines) : Ks0066.previous(addressCounter, lines);
        }
    }

    private void shiftDisplay(long now, boolean left) {
        shift = Math.floorMod(shift + (left ? 1 : -1), Ks0066.lineLength(lines));
        glass.moved(now);
    }
}
