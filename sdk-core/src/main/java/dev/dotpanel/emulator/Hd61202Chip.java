package dev.dotpanel.emulator;

import dev.dotpanel.instruction.Hd61202;
import dev.dotpanel.instruction.Hex;
import dev.dotpanel.instruction.Wires;
import java.util.Arrays;
import java.util.Random;

/** One HD61202 or KS0108. */
final class Hd61202Chip extends Controller {
    private static final int NOWHERE = -1;

    // What a byte of RAM holds: junk from power-on, what was written, that before a reset, or something never seen.
    private static final byte JUNK = 0;
    private static final byte WRITTEN = 1;
    private static final byte OUTLIVED_RESET = 2;
    static final byte UNSEEN = 3;

    /** So many undefined codes that are all instructions when mirrored are no accident. */
    private static final int LEAST_MIRRORED = 3;

    final byte[] ram = new byte[Hd61202.PAGES * Hd61202.COLUMNS];
    final byte[] contents = new byte[ram.length];
    int page;
    int column;
    int startLine;
    boolean inReset;

    private long executionNanos;
    private int outputRegister;

    // To tell a deliberate dummy read from a stale one that the host goes on to use.
    private int loadedFrom = NOWHERE;
    private long staleReadAt = NOWHERE;

    /** Whether only reads have moved the address since the last read. */
    private boolean primed;

    // What a capture that starts late has not shown yet.
    private boolean pageUnseen;
    private boolean columnUnseen;
    private boolean outputUnseen;

    private long resetAt;

    // To tell reversed data wires: the undefined codes, and whether every code so far is defined when mirrored.
    private int undefined;
    private long firstUndefinedAt;
    private boolean mirroredAreDefined = true;

    Hd61202Chip(FindingLog log, String name) {
        super(log, name);
    }

    @Override
    void setOscillator(int hertz) {
        this.hertz = hertz;
        executionNanos = Hd61202.busyNanos(hertz);
    }

    @Override
    void powerOn(long now, Random junk) {
        for (int i = 0; i < ram.length; i++) {
            ram[i] = junkByte(junk);
        }
        outputRegister = junkByte(junk) & 0xFF;
        Arrays.fill(contents, JUNK);
        pageUnseen = false;
        columnUnseen = false;
        outputUnseen = false;
        page = 0;
        column = 0;
        loadedFrom = NOWHERE;
        primed = false;
        staleReadAt = NOWHERE;
        becomeBusy(LONG_AGO, 0);
        reset(now, inReset);
    }

    @Override
    void joinLate(LateStart start, boolean midByte) {
        Arrays.fill(contents, UNSEEN);
        pageUnseen = true;
        columnUnseen = true;
        outputUnseen = true;
    }

    @Override
    void reset(long now, boolean low) {
        for (int i = 0; low && i < contents.length; i++) {
            if (contents[i] == WRITTEN) {
                contents[i] = OUTLIVED_RESET;
                resetAt = now;
            }
        }
        inReset = low;
        switchDisplay(now, false);
        startLine = 0;
    }

    @Override
    int dataWires(int levels) {
        return Wires.DATA;
    }

    @Override
    int output(long now, int levels) {
        if ((levels & Wires.RS) != 0) {
            return outputRegister;
        }
        return (showsBusy(now) ? Hd61202.STATUS_BUSY : 0)
                | (displayOn ? 0 : Hd61202.STATUS_OFF)
                | (inReset ? Hd61202.STATUS_RESET : 0);
    }

    @Override
    boolean pulse(long rose, long fell, int levels) {
        int operation = levels & (Wires.RS | Wires.RW);
        startNanos = rose;
        address = page * Hd61202.COLUMNS + column;
        value = (operation & Wires.RW) == 0 ? levels & Wires.DATA : output(fell, levels);
        addressKnown = !pageUnseen && !columnUnseen;
        dropped = false;
        if (operation == Wires.RW) {
            return true;
        }
        if (inReset) {
            log.add(Rule.WRITE_IN_RESET, fell, name);
        }
        dropped = inReset || refuses(fell, levels);
        if (!dropped) {
            becomeBusy(fell, executionNanos);
            switch (operation) {
                case 0 -> execute(fell, value);
                case Wires.RS -> write();
                default -> read(fell);
            }
        }
        return true;
    }

    private void execute(long now, int code) {
        mirroredAreDefined &= log.muted || Hd61202.instruction(Wires.reversed(code)) >= 0;
        switch (Hd61202.instruction(code)) {
            case Hd61202.DISPLAY_OFF -> switchDisplay(now, false);
            case Hd61202.DISPLAY_ON -> switchDisplay(now, true);
            case Hd61202.SET_COLUMN -> {
                columnUnseen = false;
                pointAt(page, code & 63);
            }
            case Hd61202.SET_PAGE -> {
                pageUnseen = false;
                pointAt(code & 7, column);
            }
            case Hd61202.SET_START_LINE -> startLine = code & 63;
            default -> {
                firstUndefinedAt = undefined == 0 ? now : firstUndefinedAt;
                undefined = Math.min(undefined + 1, LEAST_MIRRORED);
                Rule rule = Rule.UNDEFINED_INSTRUCTION;
                log.add(rule, now, log.wantsDetail(rule) ? named("code " + Hex.of(code)) : "");
            }
        }
    }

    private void pointAt(int nextPage, int nextColumn) {
        primed = false;
        page = nextPage;
        column = nextColumn;
    }

    private void write() {
        primed = false;
        if (addressKnown) {
            ram[address] = (byte) value;
            contents[address] = WRITTEN;
        }
        column = (column + 1) & 63;
        loadedFrom = loadedFrom == address ? NOWHERE : loadedFrom;
        reportStaleRead();
    }

    private void read(long now) {
        boolean fresh = primed || loadedFrom == address || outputUnseen;
        outputUnseen = !addressKnown;
        outputRegister = ram[address] & 0xFF;
        loadedFrom = address;
        primed = true;
        column = (column + 1) & 63;
        if (!fresh) {
            reportStaleRead();
        }
        staleReadAt = fresh ? NOWHERE : now;
    }

    private void reportStaleRead() {
        if (staleReadAt != NOWHERE) {
            long at = staleReadAt;
            staleReadAt = NOWHERE;
            log.add(Rule.STALE_READ, at, name);
        }
    }

    @Override
    void judgeState(FindingLog state) {
        super.judgeState(state);
        if (staleReadAt != NOWHERE) {
            state.add(Rule.STALE_READ, staleReadAt, name);
        }
        if (undefined == LEAST_MIRRORED && mirroredAreDefined) {
            state.add(Rule.REVERSED_DATA, firstUndefinedAt, name);
        }
        int outlived = 0;
        for (int i = 0; displayOn && i < contents.length; i++) {
            outlived += contents[i] == OUTLIVED_RESET ? 1 : 0;
        }
        if (outlived > 0) {
            state.add(Rule.RAM_AFTER_RESET, resetAt, named(outlived + " of " + ram.length + " bytes"));
        }
    }

    @Override
    String describe(Transfer.Kind kind, int value, int address) {
        return switch (kind) {
            case INSTRUCTION -> Hd61202.describe(value);
            case WRITE -> "Write " + Hex.of(value);
            case READ -> "Read " + Hex.of(value);
            case STATUS ->
                "Status: " + ((value & Hd61202.STATUS_BUSY) != 0 ? "busy" : "ready")
                        + ((value & Hd61202.STATUS_OFF) != 0 ? ", off" : ", on")
                        + ((value & Hd61202.STATUS_RESET) != 0 ? ", in reset" : "");
        };
    }
}
