package dev.dotpanel.emulator;

import dev.dotpanel.bus.Pin;
import dev.dotpanel.catalog.BusTiming;
import dev.dotpanel.instruction.Wires;

/** Judges the edges around each pulse of E against the datasheet's timing. */
final class BusMonitor {
    private final BusTiming timing;
    private final FindingLog log;
    private final long[] rose = {Controller.LONG_AGO, Controller.LONG_AGO};
    private final long[] fell = {Controller.LONG_AGO, Controller.LONG_AGO};
    private long addressChanged = Controller.LONG_AGO;
    private long lowNibbleChanged = Controller.LONG_AGO;
    private long highNibbleChanged = Controller.LONG_AGO;

    // The last fall, and the wires that have not changed since.
    private long lastFall = Controller.LONG_AGO;
    private int holding;
    private boolean lastWasRead;

    BusMonitor(BusTiming timing, FindingLog log) {
        this.timing = timing;
        this.log = log;
    }

    long rose(int enable) {
        return rose[enable];
    }

    void rise(long now, int enable, boolean selected) {
        if (selected) {
            log.require(Rule.ADDRESS_SETUP, now, now - addressChanged, timing.addressSetup());
            log.require(Rule.ENABLE_CYCLE, now, now - rose[enable], timing.cycle());
            log.require(Rule.ENABLE_LOW, now, now - fell[enable], timing.enableLow());
        }
        rose[enable] = now;
    }

    /** E falls with these levels, of which {@code dataWires} count; none do if no controller is selected. */
    void fall(long now, int enable, int levels, int dataWires) {
        fell[enable] = now;
        if (dataWires == 0) {
            return;
        }
        long width = now - rose[enable];
        long dataChanged = dataWires == Wires.DATA ? Math.max(lowNibbleChanged, highNibbleChanged) : highNibbleChanged;
        lastFall = now;
        lastWasRead = (levels & Wires.RW) != 0;
        holding = log.muted ? 0 : Wires.ADDRESS | dataWires;
        log.require(Rule.ENABLE_HIGH, now, width, timing.enableHigh());
        if (!lastWasRead) {
            log.require(Rule.DATA_SETUP, now, now - dataChanged, timing.dataSetup());
            return;
        }
        log.require(Rule.READ_DELAY, now, width, timing.readDelay());
        // A status may change at any time while E is held high; data may not.
        long settled = dataChanged - rose[enable];
        if ((levels & Wires.RS) != 0 && log.isShort(timing.readDelay(), settled)) {
            log.add(Rule.READ_DELAY, now, settled, timing.readDelay(), "the data wires settled late");
        }
    }

    /** Wires other than E change, perhaps in the middle of a pulse. */
    void change(long now, int changed, int floating, boolean midPulse) {
        // A controller that lets go of the data wires early is not the host's doing.
        int released = changed & holding & ~(lastWasRead ? floating & Wires.DATA : 0);
        if ((changed & Wires.ADDRESS) != 0) {
            addressChanged = now;
            holding &= ~Wires.ADDRESS;
            if (midPulse) {
                log.add(Rule.ADDRESS_SETUP, now, 0, timing.addressSetup(), "it changed while E was high");
            } else if ((released & Wires.ADDRESS) != 0) {
                log.require(Rule.ADDRESS_HOLD, now, now - lastFall, timing.addressHold());
            }
        }
        lowNibbleChanged = (changed & 0x0F) != 0 ? now : lowNibbleChanged;
        highNibbleChanged = (changed & Wires.HIGH_NIBBLE) != 0 ? now : highNibbleChanged;
        if ((released & Wires.DATA) != 0) {
            holding &= ~Wires.DATA;
            Rule rule = lastWasRead ? Rule.READ_HOLD : Rule.DATA_HOLD;
            log.require(rule, now, now - lastFall, lastWasRead ? timing.readHold() : timing.dataHold());
        }
    }

    /** The host samples the data wires. */
    void sample(long now, int enable) {
        log.require(Rule.READ_DELAY, now, now - rose[enable], timing.readDelay());
    }

    /** These wires float while they matter. */
    void floating(long now, int wires) {
        var names = new StringBuilder();
        if (log.wantsDetail(Rule.FLOATING_WIRE)) {
            for (Pin pin : Pin.values()) {
                if ((wires & pin.mask()) != 0) {
                    names.append(names.length() == 0 ? "" : ", ").append(pin.name());
                }
            }
        }
        log.add(Rule.FLOATING_WIRE, now, names.toString());
    }
}
