package dev.dotpanel.emulator;

import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.instruction.Hex;
import dev.dotpanel.instruction.Ks0066;
import dev.dotpanel.instruction.Wires;
import java.util.Random;

/** One KS0066 or HD44780: it makes whole bytes of pulses, when it is not busy, and hands them to its core. */
final class Ks0066Chip extends Controller {
    private static final long INTERNAL_RESET_NANOS = 10_000_000;
    private static final long POWER_ON_WAIT_NANOS = 15_000_000;
    private static final int OPERATION = Wires.RS | Wires.RW;
    private static final int NO_HALF = -1;

    /** Seiko's manual calls a glyph complete after seven rows. */
    static final int GLYPH_ROWS = 7;

    final Ks0066Core core;

    private final CharacterModule module;
    private final StartUpWatch startUp = new StartUpWatch();
    private final HomeRestrictions homes;
    private long poweredAt;
    private long shortNanos;
    private long longNanos;
    private int firstHalf = NO_HALF;
    private boolean firstHalfRefused;

    Ks0066Chip(FindingLog log, String name, CharacterModule module, int controller) {
        super(log, name);
        this.module = module;
        core = new Ks0066Core(this, module, controller);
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
        core.powerOn(junk);
        poweredAt = now;
        firstHalf = NO_HALF;
        switchDisplay(now, false);
        becomeBusy(LONG_AGO, 0);
        startUp.powerOn();
        homes.powerOn();
    }

    @Override
    void joinLate(LateStart start, boolean midByte) {
        poweredAt = LONG_AGO;
        core.joinLate(start, midByte);
        startUp.joinLate();
    }

    boolean halfBytePending() {
        return firstHalf != NO_HALF;
    }

    /** A 4-bit host leaves D0 to D3 open while it initialises, so in 8-bit mode only data depends on them. */
    @Override
    int dataWires(int levels) {
        boolean initialising = (levels & (Wires.RS | 0xE0)) == Ks0066.FUNCTION_SET;
        return core.eightBit && !initialising ? Wires.DATA : Wires.HIGH_NIBBLE;
    }

    @Override
    int output(long now, int levels) {
        int whole = readable(now, levels);
        return core.eightBit ? whole : (halfBytePending() ? whole << 4 : whole) & Wires.HIGH_NIBBLE;
    }

    private int readable(long now, int levels) {
        boolean resetting = dropsAtPowerOn && now - poweredAt < INTERNAL_RESET_NANOS;
        int status = (resetting || showsBusy(now) ? Ks0066.BUSY : 0) | core.addressCounter;
        return (levels & Wires.RS) != 0 ? core.dataRegister : status;
    }

    @Override
    boolean pulse(long rose, long fell, int levels) {
        if (core.unseen.firstHalf) {
            core.unseen.firstHalf = false;
            return false;
        }
        int operation = levels & OPERATION;
        if ((operation & Wires.RW) == 0 && !log.muted) {
            startUp.pulse(fell, levels);
        }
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
            if (!core.eightBit) {
                firstHalf = operation | bits;
                firstHalfRefused = dropped;
                return false;
            }
        }
        address = core.addressCounter | (core.inCgRam ? Ks0066.SET_CG_ADDRESS : Ks0066.SET_DD_ADDRESS);
        addressKnown = !core.unseen.address;
        if (!dropped && operation != Wires.RW) {
            carryOut(fell, operation);
        }
        return true;
    }

    private void carryOut(long now, int operation) {
        int instruction = operation == 0 ? value : -1;
        becomeBusy(now, Ks0066.isSlow(instruction) ? longNanos : shortNanos);
        homes.before(now, instruction, core, hertz);
        if (!log.muted) {
            startUp.before(now, instruction, core.eightBit);
        }
        switch (operation) {
            case 0 -> core.execute(now, value);
            case Wires.RS -> core.write(now, value);
            default -> core.read(now);
        }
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

    @Override
    void judgeState(FindingLog state) {
        super.judgeState(state);
        homes.judgeState(state);
        startUp.judgeState(state, name);
        core.judgeState(state);
        if (core.lines < module.lines() && displayOn && !core.unseen.lines) {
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
                        : " '" + module.romTable().text(value) + "'";
        return switch (kind) {
            case INSTRUCTION -> Ks0066.describe(value);
            case WRITE -> "Write " + Hex.of(value) + text;
            case READ -> "Read " + Hex.of(value) + text;
            case STATUS -> "Status: " + (value >= Ks0066.BUSY ? "busy" : "ready") + ", address " + Hex.of(value & 0x7F);
        };
    }
}
