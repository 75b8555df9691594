package dev.dotpanel.emulator;

import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.instruction.Wires;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The faults that are waiting for their moment. */
final class Faults {
    private record Scheduled(Fault fault, long pulse) {}

    /** Also the source of power-on junk, so that one seed fixes a whole run. */
    final Random random = new Random(0x44780);

    /** Whether pulses must pass through here. */
    boolean armed;

    private final List<Scheduled> scheduled = new ArrayList<>();
    private long pulses;
    private boolean loseNext;
    private boolean flipNext;
    private boolean cutNext;

    void schedule(Fault fault, int afterPulses) {
        scheduled.add(new Scheduled(fault, pulses + afterPulses));
        armed = true;
    }

    void strike(Fault fault, Circuit circuit, long now) {
        switch (fault) {
            case SPURIOUS_PULSE -> circuit.spuriousPulse(now);
            case LOST_PULSE -> loseNext = true;
            case FLIPPED_BIT -> flipNext = true;
            case CUT_TRANSFER -> cutNext = true;
            case POWER_CYCLE -> {
                circuit.powerOn(now);
                circuit.powerCycles++;
            }
            case STUCK_BUSY -> {
                for (Controller chip : circuit.chips) {
                    chip.stuckBusy = true;
                }
            }
        }
        armed |= loseNext || flipNext;
    }

    void pulse(Circuit circuit, long rose, long now, int selected, int levels, int dataWires) {
        int flip = flipNext ? anyOf(dataWires) : 0;
        boolean lost = loseNext;
        flipNext = false;
        loseNext = false;
        armed = !scheduled.isEmpty();
        pulses++;
        if (!lost) {
            circuit.pulse(rose, now, selected, levels ^ flip);
        }
        for (Scheduled next : List.copyOf(scheduled)) {
            if (next.pulse <= pulses) {
                scheduled.remove(next);
                strike(next.fault, circuit, now);
            }
        }
    }

    /** Not nextInt(bound), which gives other numbers in the browser. */
    private int anyOf(int dataWires) {
        return dataWires == Wires.DATA ? 1 << (random.nextInt() >>> 29) : 0x10 << (random.nextInt() >>> 30);
    }

    /** Called by a port before each write. */
    void checkCut() {
        if (cutNext) {
            cutNext = false;
            throw new DeviceException("The transfer was cut short by an injected fault");
        }
    }

    void clear(Circuit circuit) {
        scheduled.clear();
        armed = false;
        loseNext = false;
        flipNext = false;
        cutNext = false;
        for (Controller chip : circuit.chips) {
            chip.stuckBusy = false;
        }
    }
}
