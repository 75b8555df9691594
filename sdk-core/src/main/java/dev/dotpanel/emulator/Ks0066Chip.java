package dev.dotpanel.emulator;

import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.instruction.Hex;
import dev.dotpanel.instruction.Ks0066;
import dev.dotpanel.instruction.Wires;
import java.util.Arrays;
import java.util.Random;

/** One KS0066 or HD44780. */
final class Ks0066Chip extends Controller {
    private static final long INTERNAL_RESET_NANOS = 10_000_000;
    private static final long POWER_ON_WAIT_NANOS = 15_000_000;
    private static final int OPERATION = Wires.RS | Wires.RW;
    private static final int NO_HALF = -1;

    /** Indexed by address, so that a change of line mode leaves every byte where it was. */
    final byte[] ddRam = new byte[0x80];

    final byte[] cgRam = new byte[0x40];
    int addressCounter;
    boolean inCgRam;
    int shift;
    int lines;
    boolean eightBit;
    boolean tallFont;
    boolean increments;
    boolean entryShift;
    boolean underline;
    boolean blink;

    private final CharacterModule module;
    private final GlassWatch watch;
    private final HomeRestrictions homes;
    private long poweredAt;
    private long shortNanos;
    private long longNanos;
    private int dataRegister;
    private int firstHalf = NO_HALF;
    private boolean firstHalfRefused;

    Ks0066Chip(FindingLog log, String name, CharacterModule module, int controller) {
        super(log, name);
        this.module = module;
        watch = new GlassWatch(module, controller);
        homes = new HomeRestrictions(log, name);
    }

    @Override
    void setOscillator(int hertz) {
        this.hertz = hertz;
        shortNanos = Ks0066.scale(Ks0066.SHORT_NANOS, hertz);
        longNanos = Ks0066.scale(Ks0066.LONG_NANOS, hertz);
    }

    @Override
    void powerOn(long now, Random junk) {
        for (int i = 0; i < cgRam.length; i++) {
            cgRam[i] = junkByte(junk);
        }
        Arrays.fill(ddRam, (byte) ' ');
        poweredAt = now;
        dataRegister = ' ';
        firstHalf = NO_HALF;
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
        switchDisplay(now, false);
        becomeBusy(LONG_AGO, 0);
        watch.powerOn();
        homes.powerOn();
    }

    boolean halfBytePending() {
        return firstHalf != NO_HALF;
    }

    /** The 5x10 font exists in one-line mode only. */
    boolean scansTall() {
        return tallFont && lines == 1;
    }

    /** A 4-bit host leaves D0 to D3 open while it initialises, so in 8-bit mode only data depends on them. */
    @Override
    int dataWires(int levels) {
        boolean initialising = (levels & (Wires.RS | 0xE0)) == Ks0066.FUNCTION_SET;
        return eightBit && !initialising ? Wires.DATA : Wires.HIGH_NIBBLE;
    }

    @Override
    int output(long now, int levels) {
        int whole = readable(now, levels);
        return eightBit ? whole : (halfBytePending() ? whole << 4 : whole) & Wires.HIGH_NIBBLE;
    }

    private int readable(long now, int levels) {
        boolean resetting = dropsAtPowerOn && now - poweredAt < INTERNAL_RESET_NANOS;
        int status = (resetting || showsBusy(now) ? Ks0066.BUSY : 0) | addressCounter;
        return (levels & Wires.RS) != 0 ? dataRegister : status;
    }

    @Override
    boolean pulse(long rose, long fell, int levels) {
        int operation = levels & OPERATION;
        int bits = (operation & Wires.RW) == 0 ? levels & Wires.DATA : output(fell, levels);
        if (halfBytePending()) {
            value = (firstHalf & Wires.HIGH_NIBBLE) | bits >> 4;
            // A restarted host opens with a lone 3, which is the cure for a torn byte and no mistake.
            boolean torn = (firstHalf & OPERATION) != operation && (levels & (OPERATION | 0xF0)) != 0x30;
            firstHalf = NO_HALF;
            dropped = firstHalfRefused;
            if (torn) {
                log.add(Rule.TORN_BYTE, fell, name);
            }
        } else {
            startNanos = rose;
            value = bits;
            dropped = operation != Wires.RW && (tooEarly(fell, operation) || refuses(fell, levels));
            if (!eightBit) {
                firstHalf = operation | bits;
                firstHalfRefused = dropped;
                return false;
            }
        }
        address = addressCounter | (inCgRam ? Ks0066.SET_CG_ADDRESS : Ks0066.SET_DD_ADDRESS);
        if (!dropped && operation != Wires.RW) {
            becomeBusy(fell, shortNanos);
            homes.before(fell, operation == 0 ? value : -1, this);
            switch (operation) {
                case 0 -> execute(fell, value);
                case Wires.RS -> write(fell);
                default -> read(fell);
            }
        }
        return true;
    }

    private boolean tooEarly(long now, int operation) {
        long powered = now - poweredAt;
        if (powered >= POWER_ON_WAIT_NANOS) {
            return false;
        }
        if ((operation & Wires.RW) == 0) {
            log.require(Rule.POWER_ON_WAIT, now, powered, POWER_ON_WAIT_NANOS);
        }
        return dropsAtPowerOn && !acceptsWhileBusy && powered < INTERNAL_RESET_NANOS;
    }

    private void execute(long now, int code) {
        switch (Integer.highestOneBit(code)) {
            case Ks0066.CLEAR -> {
                Arrays.fill(ddRam, (byte) ' ');
                increments = true;
                home(now);
                watch.cleared(this);
            }
            case Ks0066.HOME -> home(now);
            case Ks0066.ENTRY_MODE -> {
                increments = (code & Ks0066.INCREMENT) != 0;
                entryShift = (code & Ks0066.ENTRY_SHIFT) != 0;
            }
            case Ks0066.DISPLAY_CONTROL -> {
                switchDisplay(now, (code & Ks0066.DISPLAY_ON) != 0);
                underline = (code & Ks0066.UNDERLINE) != 0;
                blink = (code & Ks0066.BLINK) != 0;
                watch.moved(now, this);
            }
            case Ks0066.SHIFT -> {
                boolean right = (code & Ks0066.RIGHT) != 0;
                if ((code & Ks0066.WHOLE_DISPLAY) != 0) {
                    shiftDisplay(now, !right);
                } else {
                    step(right);
                    dataRegister = inCgRam ? dataRegister : ram();
                }
            }
            case Ks0066.FUNCTION_SET -> {
                eightBit = (code & Ks0066.EIGHT_BIT) != 0;
                lines = (code & Ks0066.TWO_LINES) != 0 ? 2 : 1;
                tallFont = (code & Ks0066.TALL_FONT) != 0;
                shift %= Ks0066.lineLength(lines);
                addressCounter = inCgRam ? addressCounter : Ks0066.valid(addressCounter, lines);
                watch.moved(now, this);
            }
            case Ks0066.SET_CG_ADDRESS -> pointAt(true, code & 0x3F);
            case Ks0066.SET_DD_ADDRESS -> {
                pointAt(false, Ks0066.valid(code & 0x7F, lines));
                if (addressCounter != (code & 0x7F)) {
                    boolean first = log.wantsDetail(Rule.INVALID_ADDRESS);
                    String detail = first ? named(Hex.of(code & 0x7F) + ", taken as " + Hex.of(addressCounter)) : "";
                    log.add(Rule.INVALID_ADDRESS, now, detail);
                }
            }
            default -> log.add(Rule.UNDEFINED_INSTRUCTION, now, named("code 00"));
        }
    }

    private void home(long now) {
        becomeBusy(now, longNanos);
        addressCounter = 0;
        inCgRam = false;
        shift = 0;
        watch.moved(now, this);
    }

    private void pointAt(boolean cg, int target) {
        inCgRam = cg;
        addressCounter = target;
        dataRegister = ram();
    }

    private void write(long now) {
        int at = addressCounter;
        dataRegister = value;
        step(increments);
        if (inCgRam) {
            cgRam[at] = (byte) value;
            watch.defined(at);
        } else {
            ddRam[at] = (byte) value;
            watch.written(now, at, this);
            if (entryShift) {
                shiftDisplay(now, increments);
            }
        }
    }

    private void read(long now) {
        boolean stale = dataRegister != ram();
        step(increments);
        dataRegister = ram();
        if (stale) {
            log.add(Rule.STALE_READ, now, name);
        }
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
        watch.moved(now, this);
    }

    /** The DD RAM address on view in the cell wired to this one, or -1 if its line is not scanned. */
    int shownAt(int cellAddress) {
        return lines == 1 && cellAddress >= 0x40 ? -1 : Ks0066.shifted(cellAddress, shift, lines);
    }

    int glyphAddress(int code) {
        return Ks0066.glyphAddress(code, scansTall());
    }

    @Override
    void judgeState(FindingLog state) {
        super.judgeState(state);
        homes.judgeState(state);
        watch.judgeState(state, this);
        if (lines < module.lines() && displayOn) {
            state.add(Rule.ONE_LINE_MODE, Math.max(busySince, 0), name);
        }
    }

    @Override
    String describe(Transfer.Kind kind, int value, int address) {
        boolean glyphRow = address < Ks0066.SET_DD_ADDRESS;
        String text = glyphRow
                ? " (CG RAM)"
                : value < 0x10
                        ? " (glyph " + value % 8 + ")"
                        : " '" + module.rom().text(value) + "'";
        return switch (kind) {
            case INSTRUCTION -> Ks0066.describe(value);
            case WRITE -> "Write " + Hex.of(value) + text;
            case READ -> "Read " + Hex.of(value) + text;
            case STATUS -> "Status: " + (value >= Ks0066.BUSY ? "busy" : "ready") + ", address " + Hex.of(value & 0x7F);
        };
    }
}
