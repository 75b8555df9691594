package dev.dotpanel.emulator;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.instruction.Hd61202;
import dev.dotpanel.instruction.Wires;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A module's circuit board: it turns changes of the wires into pulses for the controllers that they select.
 *
 * <p>Changes at one instant are taken in the order that a working driver must have meant, which is all that a sampled
 * capture can show: E falls, then the other wires change, then E rises.
 */
final class Circuit {
    final Controller[] chips;
    final FindingLog log;
    final Faults faults = new Faults();
    final List<Consumer<Transfer>> listeners = new ArrayList<>();

    int levels = Wires.IDLE;
    long writes;
    int powerCycles;

    @Nullable
    LateStart lateStart;

    /** Levels driven at this time are an initial state, not edges: time 0, or when a backpack is powered on. */
    long startNanos;

    private final BusMonitor monitor;
    private final Family family;
    private final int connected;
    private final int pulledUp;
    private int floating;
    private long resetFell = Controller.LONG_AGO;
    private boolean pulsed;

    /** A backpack's twin starts from power-on even where its module joins late, so its first change is not timed. */
    private boolean levelsAreMadeUp;

    /** Enables that were high at the start, as a backpack's and a resetting host's are: that is no driver's pulse. */
    private int highFromTheStart;

    Circuit(LcdModule module, Controller[] chips) {
        this.chips = chips;
        log = chips[0].log;
        monitor = new BusMonitor(module.timing(), log);
        family = Family.of(module);
        connected = family.wires();
        pulledUp = family.pulledUp();
        for (Controller chip : chips) {
            chip.setOscillator(module.oscillator());
        }
        powerOn(0);
    }

    void powerOn(long now) {
        var junk = new Random(faults.random.nextLong());
        for (Controller chip : chips) {
            chip.stuckBusy = false;
            chip.powerOn(now, junk);
        }
    }

    void joinLate(LateStart start) {
        lateStart = start;
        levelsAreMadeUp = true;
        for (int controller = 0; controller < chips.length; controller++) {
            chips[controller].displayOn = true;
            chips[controller].joinLate(start, (start.midByte() >> controller & 1) != 0);
        }
    }

    void drive(long now, int driven, int nowFloating) {
        int next = (driven & ~nowFloating) | (pulledUp & nowFloating);
        int before = levels;
        int wasFloating = floating;
        int changed = (before ^ next) & connected;
        levels = next;
        floating = nowFloating & connected;
        if ((floating & ~wasFloating & Wires.ENABLES) != 0 && pulsed) {
            monitor.floating(now, floating & Wires.ENABLES);
        }
        int falls = changed & before & Wires.ENABLES;
        if (falls != 0) {
            fall(now, falls, before, wasFloating);
        }
        if ((changed & Wires.RST) != 0) {
            reset(now, (next & Wires.RST) == 0);
        }
        if (now == startNanos) {
            highFromTheStart = next & Wires.ENABLES;
            return;
        }
        if (levelsAreMadeUp && log.zeroIsExact && changed != 0) {
            levelsAreMadeUp = false;
            return;
        }
        if ((changed & (Wires.ADDRESS | Wires.DATA)) != 0) {
            int held = before & next & connected & Wires.ENABLES & ~highFromTheStart;
            monitor.change(now, changed, floating, held != 0 && (selected(held, before) | selected(held, next)) != 0);
        }
        for (int rises = changed & next & Wires.ENABLES; rises != 0; rises &= rises - 1) {
            monitor.rise(now, index(rises), selected(rises, next) != 0);
        }
    }

    private static int index(int enables) {
        return (enables & Wires.E) != 0 ? 0 : 1;
    }

    private int selected(int enables, int at) {
        return family.selected(enables, at);
    }

    private void fall(long now, int falls, int before, int wasFloating) {
        log.muted = (falls & ~highFromTheStart) == 0;
        highFromTheStart &= ~falls;
        // In a capture that starts late, such a fall may be a backpack's twin leaving a power-on state that never was.
        int selected = log.muted && lateStart != null && Wires.areUndriven(before) ? 0 : selected(falls, before);
        int dataWires = 0;
        for (int rest = selected; rest != 0; rest &= rest - 1) {
            dataWires |= chips[Integer.numberOfTrailingZeros(rest)].dataWires(before);
        }
        for (int rest = falls; rest != 0; rest &= rest - 1) {
            monitor.fall(now, index(rest), before, dataWires);
        }
        boolean reading = (before & Wires.RW) != 0;
        int adrift = wasFloating & (~Wires.DATA | (reading ? 0 : dataWires));
        if (adrift != 0) {
            monitor.floating(now, adrift);
        }
        if (reading && (selected & (selected - 1)) != 0) {
            log.add(Rule.BUS_CONTENTION, now, "");
        }
        long rose = Math.max(monitor.rose(index(falls)), 0);
        if (faults.armed) {
            faults.pulse(this, rose, now, selected, before, dataWires);
        } else {
            pulse(rose, now, selected, before);
        }
        pulsed |= !log.muted;
        log.muted = false;
    }

    void pulse(long rose, long now, int selected, int at) {
        int completed = 0;
        for (int rest = selected; rest != 0; rest &= rest - 1) {
            int controller = Integer.numberOfTrailingZeros(rest);
            completed |= chips[controller].pulse(rose, now, at) ? 1 << controller : 0;
        }
        if (completed != 0) {
            writes += (at & Wires.RW) == 0 ? 1 : 0;
            if (!listeners.isEmpty()) {
                announce(now, completed, at);
            }
        }
    }

    /** Noise on every enable wire. */
    void spuriousPulse(long now) {
        pulse(now, now, selected(connected & Wires.ENABLES, levels), levels);
    }

    private void announce(long now, int completed, int at) {
        int[] addresses = new int[chips.length];
        boolean dropped = false;
        for (int controller = 0; controller < chips.length; controller++) {
            boolean reached = (completed >> controller & 1) != 0;
            addresses[controller] = reached ? chips[controller].address : -1;
            dropped |= reached && chips[controller].dropped;
        }
        Transfer.Kind kind = switch (at & (Wires.RS | Wires.RW)) {
            case 0 -> Transfer.Kind.INSTRUCTION;
            case Wires.RS -> Transfer.Kind.WRITE;
            case Wires.RW -> Transfer.Kind.STATUS;
            default -> Transfer.Kind.READ;
        };
        Controller first = chips[Integer.numberOfTrailingZeros(completed)];
        var transfer = new Transfer(first, now, kind, addresses, dropped);
        for (Consumer<Transfer> listener : listeners) {
            listener.accept(transfer);
        }
    }

    private void reset(long now, boolean low) {
        for (Controller chip : chips) {
            chip.reset(now, low);
        }
        if (low) {
            // A recording that begins in reset does not show how long that has lasted.
            resetFell = now == 0 ? Controller.LONG_AGO : now;
        } else {
            log.require(Rule.SHORT_RESET, now, now - resetFell, Hd61202.RESET_NANOS);
        }
    }

    /** What the controllers drive on the data wires, or -1 if none does. Where two disagree, low wins. */
    int output(long now) {
        int enables = levels & connected & Wires.ENABLES;
        int output = -1;
        if (enables != 0 && (levels & Wires.RW) != 0) {
            for (int rest = selected(enables, levels); rest != 0; rest &= rest - 1) {
                output &= chips[Integer.numberOfTrailingZeros(rest)].output(now, levels);
            }
        }
        return output;
    }

    /** The data wires as a host reads them; undriven ones read high. */
    int sample(long now) {
        int output = output(now);
        if (output >= 0 && highFromTheStart == 0) {
            monitor.sample(now, index(levels));
        }
        return output & Wires.DATA;
    }

    List<Finding> findings(long now) {
        FindingLog state = log.copy();
        if (pulsed) {
            for (Controller chip : chips) {
                chip.judgeState(state);
            }
        } else if ((floating & Wires.ENABLES) != 0) {
            state.add(Rule.FLOATING_WIRE, now, "E");
        }
        return state.findings();
    }
}
