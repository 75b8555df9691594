package dev.dotpanel.trace.script;

import dev.dotpanel.bus.Pin;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.instruction.Wires;
import dev.dotpanel.wires.NeededWires;
import dev.dotpanel.wires.WireName;
import java.util.ArrayList;

/** The words of one line that choose controllers or set control wires. */
final class ScriptSelection {
    private final ScriptBus bus;
    private final ScriptLine line;
    private final LcdModule module;
    private final Family family;
    private boolean enablesGiven;

    ScriptSelection(ScriptBus bus, ScriptLine line) {
        this.bus = bus;
        this.line = line;
        module = bus.emulator.module();
        family = Family.of(module);
    }

    /** Acts on the next words if they are of this kind, and tells whether they were. */
    boolean take() {
        String word = line.peek(0);
        if (line.peek(1).equals("=")) {
            assign();
        } else if (line.skip("select") || line.skip("chip") || isBareSelection(word)) {
            select();
        } else if (has(Wires.RST) && line.skip("reset")) {
            bus.holdReset(true);
            bus.holdReset(false);
        } else {
            return false;
        }
        return true;
    }

    /** E1 and E2 are hex bytes as well, so they select only where a byte is unlikely. */
    private boolean isBareSelection(String word) {
        if (!isEnable(word)) {
            return !isDigit(word) && controllers(word) != 0;
        } else if (line.peek(1).equals(":")) {
            return true;
        } else if (!line.atStart() || !has(Wires.E2)) {
            return false;
        } else if (ScriptNumbers.value(line.peek(isEnable(line.peek(1)) ? 2 : 1)) >= 0) {
            throw line.problem(
                    "E1 and E2 could be bytes here; write 'E1:' to select a controller, or 0xE1 for the byte");
        }
        return true;
    }

    private void select() {
        int chosen = 0;
        while (controllers(line.peek(0)) != 0) {
            chosen |= controllers(line.take());
        }
        if (chosen == 0 || (chosen & ~bus.everyController()) != 0) {
            throw line.problem("select is followed by all, left, right, or controllers' numbers; the " + module.name()
                    + " has " + module.controllers());
        } else if (!bus.select(chosen)) {
            throw line.problem("the " + module.name() + " cannot select those controllers at once");
        }
    }

    /** The set of controllers that a word names; none if it is no such word. */
    private int controllers(String word) {
        if (isDigit(word) || (isEnable(word) && !has(Wires.SELECTS))) {
            return 1 << (word.charAt(word.length() - 1) - '1');
        }
        return switch (word) {
            case "all", "both" -> bus.everyController();
            case "left", "top" -> 1;
            case "middle" -> 2;
            case "right", "bottom" -> 1 << (module.controllers() - 1);
            case "cs1", "cs2", "cs3" -> onSelectWire(word.charAt(2) - '1');
            default -> 0;
        };
    }

    /** The controller that heeds this wire and no other. */
    private int onSelectWire(int wire) {
        int selects = family.wires() & Wires.SELECTS;
        for (int controller = 1; controller <= bus.everyController(); controller <<= 1) {
            int alone = family.selecting(controller);
            int heeded = 0;
            for (int rest = selects; rest != 0; rest &= rest - 1) {
                int other = Integer.lowestOneBit(rest);
                heeded |= (family.selected(Wires.E, alone ^ other) & controller) == 0 ? other : 0;
            }
            if (heeded == 1 << (Wires.SELECT_SHIFT + wire)) {
                return controller;
            }
        }
        throw line.problem("CS" + (wire + 1) + " selects no controller by itself on the " + module.name()
                + "; use select with a controller's number");
    }

    /** RS = R/W = 0, as the datasheets write it. */
    private void assign() {
        var names = new ArrayList<String>();
        while (line.peek(1).equals("=")) {
            names.add(line.take());
            line.take();
        }
        boolean high = switch (line.take()) {
            case "1", "h", "high" -> true;
            case "0", "l", "low" -> false;
            default -> throw line.problem("a wire is set to 0 or 1");
        };
        int settable = family.wires() & ~Wires.DATA;
        settable &= (settable & Wires.E2) == 0 ? ~Wires.E : -1;
        for (String name : names) {
            Pin pin = WireName.pin(name);
            if (pin == null || (pin.mask() & settable) == 0) {
                throw line.problem("'" + name + "' cannot be set on the " + module.name() + ", where the choices are "
                        + NeededWires.names(settable) + "; E is pulsed for each byte");
            }
            set(pin.mask(), high);
        }
    }

    private void set(int wire, boolean high) {
        if ((wire & Wires.ENABLES) != 0 && high && !enablesGiven) {
            bus.set(Wires.ENABLES, false);
            enablesGiven = true;
        }
        if (wire == Wires.RST) {
            bus.holdReset(!high);
        } else {
            bus.set(wire, high);
        }
    }

    private boolean has(int wires) {
        return (family.wires() & wires) != 0;
    }

    private static boolean isEnable(String word) {
        return word.equals("e1") || word.equals("e2");
    }

    private static boolean isDigit(String word) {
        return word.length() == 1 && word.charAt(0) >= '1' && word.charAt(0) <= '4';
    }
}
