package dev.dotpanel.trace;

import dev.dotpanel.trace.Capture.Wire;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A recording's wires, as users name them and as messages list them. A wire is given by its position. */
record WireList(List<Wire> wires) {
    private static final int MOST_LISTED = 40;

    /** Each wire's name, with its scopes only where the name alone is not enough. */
    List<String> names() {
        Set<String> seen = new HashSet<>();
        Set<String> repeated = new HashSet<>();
        for (Wire wire : wires) {
            if (!seen.add(wire.name())) {
                repeated.add(wire.name());
            }
        }
        var names = new ArrayList<String>();
        for (Wire wire : wires) {
            names.add(repeated.contains(wire.name()) ? wire.path() : wire.name());
        }
        return names;
    }

    /** A whole vector, or the part of it that a range such as [7:4] gives. */
    List<Integer> bitsOf(String vector) {
        int open = vector.lastIndexOf('[');
        int colon = vector.lastIndexOf(':');
        if (open < 1 || colon < open || !vector.endsWith("]")) {
            return find(vector, true);
        }
        int left = VcdHeader.integer(vector.substring(open + 1, colon));
        int right = VcdHeader.integer(vector.substring(colon + 1, vector.length() - 1));
        List<Integer> bits = find(vector.substring(0, open).trim(), true);
        bits.removeIf(bit ->
                wires.get(bit).index() < Math.min(left, right) || wires.get(bit).index() > Math.max(left, right));
        return bits;
    }

    /** The distinct signals whose name or path ends this way; letter case only breaks ties. */
    List<Integer> find(String name, boolean wholeVector) {
        var exact = new LinkedHashMap<Integer, Integer>();
        var loose = new LinkedHashMap<Integer, Integer>();
        String ending = "." + name;
        for (int i = 0; i < wires.size(); i++) {
            Wire wire = wires.get(i);
            String path = "." + wire.scope() + "." + (wholeVector ? wire.base() : wire.name());
            if (path.endsWith(ending)) {
                exact.putIfAbsent(wire.signal(), i);
            } else if (path.toLowerCase(Locale.ROOT).endsWith(ending.toLowerCase(Locale.ROOT))) {
                loose.putIfAbsent(wire.signal(), i);
            }
        }
        return new ArrayList<>((exact.isEmpty() ? loose : exact).values());
    }

    String paths(List<Integer> indexes) {
        var paths = new ArrayList<String>();
        indexes.forEach(index -> paths.add(wires.get(index).path()));
        return list(paths);
    }

    String choices() {
        return wires.isEmpty() ? "The file has no wires." : "The file's wires are " + list(names()) + ".";
    }

    private static String list(List<String> names) {
        int more = names.size() - MOST_LISTED;
        return more <= 0
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_LISTED)) + " and " + more + " more";
    }
}
