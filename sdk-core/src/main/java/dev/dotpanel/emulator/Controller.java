package dev.dotpanel.emulator;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.instruction.Wires;
import java.util.Random;

/** A controller behind the pins: what the two families have in common. */
abstract class Controller {
    /** Long enough ago to satisfy every minimum, near enough that subtracting it cannot overflow. */
    static final long LONG_AGO = Long.MIN_VALUE / 4;

    final FindingLog log;
    final String name;

    int hertz;
    boolean acceptsWhileBusy;
    boolean stuckBusy;
    boolean displayOn;

    /** False in a replay, whose time 0 need not be power-on. */
    boolean dropsAtPowerOn = true;

    // The transfer that the last pulse completed.
    long startNanos;
    int value;
    int address;
    boolean addressKnown;
    boolean dropped;

    long busySince = LONG_AGO;
    long busyNanos;
    long displayOffSince;

    /** The name is for findings: empty if the module has one controller. */
    Controller(FindingLog log, String name) {
        this.log = log;
        this.name = name;
    }

    static String name(LcdModule module, int controller) {
        return module.controllers() == 1 ? "" : Family.of(module).controllerPrefix() + (controller + 1);
    }

    abstract void setOscillator(int hertz);

    abstract void powerOn(long now, Random junk);

    /** Forgets the power-on state: the chip has been running, unseen. */
    abstract void joinLate(LateStart start, boolean midByte);

    /** RST changes, on a chip that has one. */
    void reset(long now, boolean low) {}

    /** Not nextInt(256), which gives other numbers in the browser. */
    static byte junkByte(Random junk) {
        return (byte) (junk.nextInt() >>> 24);
    }

    /** Takes a pulse of E with the levels at its fall, and tells whether that completed a byte. */
    abstract boolean pulse(long rose, long fell, int levels);

    /** What the chip drives on the data wires while E is high in a read. */
    abstract int output(long now, int levels);

    /** The data wires that a write with these levels depends on. */
    abstract int dataWires(int levels);

    /** A transfer in words, whatever the chip has done since. */
    abstract String describe(Transfer.Kind kind, int value, int address);

    /** Adds the findings that are about the present state, not about an event. */
    void judgeState(FindingLog state) {
        if (!displayOn) {
            state.add(Rule.DISPLAY_OFF, displayOffSince, name);
        }
    }

    final void switchDisplay(long now, boolean on) {
        displayOffSince = displayOn ? now : displayOffSince;
        displayOn = on;
    }

    final boolean showsBusy(long now) {
        return stuckBusy || now - busySince < busyNanos;
    }

    /** Reports an access other than a status read that comes while busy, and tells whether it is ignored. */
    final boolean refuses(long now, int levels) {
        if (!log.isShort(now - busySince, busyNanos)) {
            return false;
        }
        Rule rule = (levels & Wires.RW) == 0 ? Rule.WRITE_WHILE_BUSY : Rule.READ_WHILE_BUSY;
        log.add(rule, now, now - busySince, busyNanos, name);
        return !acceptsWhileBusy;
    }

    final void becomeBusy(long now, long nanos) {
        busySince = now;
        busyNanos = nanos;
    }

    final String named(String detail) {
        return name.isEmpty() ? detail : name + ", " + detail;
    }
}
