package dev.dotpanel.trace;

import dev.dotpanel.instruction.Wires;
import dev.dotpanel.trace.Capture.Wire;
import dev.dotpanel.wires.WireName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Matches wires to pins by name. A simulation has many wires called "data" and "reset", so the scope that has the most
 * of the module's pins is taken to be the module's.
 */
final class WireGuesses {
    private record Named(int position, Wire wire, WireName name) {
        String group() {
            return wire.scope() + " " + name.family() + name.doubt();
        }
    }

    private record Guess(Named named, int mask) {}

    private final List<Guess> guesses = new ArrayList<>();

    /** The scope that is taken to be the module's. */
    String home = "";

    WireGuesses(List<Wire> wires, Map<String, Integer> pins, Set<Integer> takenSignals, boolean mayBeFourBit) {
        List<Named> named = named(wires);
        home = wires.isEmpty() ? "" : wires.get(0).scope();
        Set<String> fromZero = new HashSet<>();
        Set<String> beyondThree = new HashSet<>();
        for (Named each : named) {
            if (each.name().number() == 0) {
                fromZero.add(each.group());
            } else if (each.name().number() > 3) {
                beyondThree.add(each.group());
            }
        }
        Map<String, Integer> pinsOfScope = new HashMap<>();
        int most = 0;
        for (Named each : named) {
            WireName name = each.name();
            int shift = 0;
            if (fromZero.contains(each.group()) && name.number() >= 0) {
                // Selects and enables may count from 0, and a 4-bit bus may call its wires 0 to 3.
                shift = !name.family().equals("D") ? 1 : mayBeFourBit && !beyondThree.contains(each.group()) ? 4 : 0;
            }
            Integer mask = pins.get(new WireName(name.family(), name.number() + shift, 0).canonical());
            if (mask != null && !takenSignals.contains(each.wire().signal())) {
                guesses.add(new Guess(each, mask));
                int count = Integer.bitCount(pinsOfScope.merge(each.wire().scope(), mask, (a, b) -> a | b));
                int weight = count + (name.doubt() == 0 ? Integer.SIZE : 0);
                if (weight > most) {
                    most = weight;
                    home = each.wire().scope();
                }
            }
        }
    }

    /** The positions of the wires that suit a pin best, one for each distinct signal. */
    List<Integer> best(int mask) {
        var best = new LinkedHashMap<Integer, Integer>();
        int least = Integer.MAX_VALUE;
        for (Guess guess : guesses) {
            Named named = guess.named();
            boolean away = !named.wire().scope().equals(home);
            int doubt = named.name().doubt() + (away ? 3 : 0);
            // A test bench's own reset must not be taken for the module's, which can do without.
            boolean farFetched = away && named.name().doubt() == 2 && (mask & (Wires.RST | Wires.RW)) != 0;
            if (guess.mask() == mask && doubt <= least && !farFetched) {
                if (doubt < least) {
                    best.clear();
                    least = doubt;
                }
                best.putIfAbsent(named.wire().signal(), named.position());
            }
        }
        return new ArrayList<>(best.values());
    }

    private static List<Named> named(List<Wire> wires) {
        var named = new ArrayList<Named>();
        for (int i = 0; i < wires.size(); i++) {
            Wire wire = wires.get(i);
            WireName name = WireName.of(wire.base());
            boolean numbered = name != null && List.of("D", "E", "CS").contains(name.family()) && name.number() < 0;
            if (name != null && numbered && wire.index() >= 0) {
                named.add(new Named(i, wire, new WireName(name.family(), wire.index(), name.doubt())));
            } else if (name != null && wire.index() <= 0) {
                named.add(new Named(i, wire, name));
            }
        }
        return named;
    }
}
