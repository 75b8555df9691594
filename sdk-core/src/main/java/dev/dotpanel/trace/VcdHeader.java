package dev.dotpanel.trace;

import dev.dotpanel.textfile.Quantity;
import dev.dotpanel.trace.Capture.Wire;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The declarations of a value change dump (IEEE 1364), up to {@code $enddefinitions}. */
final class VcdHeader {
    /** The first word of the comment in which our own recordings name their module. */
    static final String MODULE = "dotpanel-module";

    private static final int MOST_WIRES = 200_000;
    private static final int MOST_WORDS = 10_000;
    private static final int LONGEST_NAME = 500;
    private static final int WIDEST_VECTOR = 32;

    /** A variable's bits are the signals from {@code first} upwards, least significant first. */
    record Variable(int first, int width) {}

    final List<Wire> wires = new ArrayList<>();
    final Map<String, Variable> variables = new HashMap<>();
    int signals;
    double tickNanos = Double.NaN;
    double sampleRate = Double.NaN;
    String moduleName = "";

    private final Words words;
    private final List<String> scopes = new ArrayList<>(List.of(""));

    VcdHeader(Words words) throws IOException {
        this.words = words;
        while (words.next()) {
            if (words.charAt(0) != '$') {
                continue; // sigrok-cli may print a line of its own above the header
            }
            String keyword = words.text(0).toLowerCase(Locale.ROOT);
            List<String> arguments = arguments();
            switch (keyword) {
                case "$timescale" -> timescale(String.join("", arguments));
                case "$scope" -> enter(arguments.isEmpty() ? "" : arguments.get(arguments.size() - 1));
                case "$upscope" -> leave();
                case "$var" -> declare(arguments);
                case "$comment" -> comment(arguments);
                case "$enddefinitions" -> {
                    if (Double.isNaN(tickNanos)) {
                        throw problem("the header gives no unit of time; add a line such as $timescale 1ns $end");
                    }
                    return;
                }
                default -> {}
            }
        }
        throw cutOff();
    }

    private List<String> arguments() throws IOException {
        var arguments = new ArrayList<String>();
        while (words.next()) {
            String word = words.text(0);
            if (word.equalsIgnoreCase("$end")) {
                return arguments;
            } else if (arguments.size() < MOST_WORDS
                    && (word.length() <= LONGEST_NAME || arguments.equals(List.of(MODULE)))) {
                arguments.add(word);
            }
        }
        throw cutOff();
    }

    private void timescale(String text) throws IOException {
        tickNanos = Quantity.nanos(text);
        if (!(tickNanos > 0)) {
            throw problem("'" + text + "' is not a timescale; expected a number and s, ms, us, ns, ps or fs");
        }
    }

    /** sigrok writes "Acquisition with 6/8 channels at 500 kHz". */
    private void comment(List<String> text) {
        if (text.size() == 2 && text.get(0).equals(MODULE)) {
            moduleName = text.get(1);
        }
        int at = text.indexOf("channels") + 1;
        if (at > 0 && at + 2 < text.size() && text.get(at).equals("at")) {
            sampleRate = Quantity.hertz(text.get(at + 1) + text.get(at + 2));
        }
    }

    private void enter(String name) throws IOException {
        String path = scopes.size() == 1 ? name : scope() + "." + name;
        if (path.length() > 4 * LONGEST_NAME) {
            throw problem("scopes are nested too deeply");
        }
        scopes.add(path);
    }

    private void leave() {
        if (scopes.size() > 1) {
            scopes.remove(scopes.size() - 1);
        }
    }

    private String scope() {
        return scopes.get(scopes.size() - 1);
    }

    private void declare(List<String> arguments) throws IOException {
        int width = arguments.size() < 4 ? -1 : integer(arguments.get(1));
        String name = width < 0 ? "" : String.join(" ", arguments.subList(3, arguments.size()));
        if (width < 0 || name.length() > LONGEST_NAME) {
            throw problem("expected $var TYPE WIDTH CODE NAME $end");
        }
        String type = arguments.get(0).toLowerCase(Locale.ROOT);
        if (width > WIDEST_VECTOR || type.startsWith("real") || type.equals("string")) {
            width = 0;
        }
        Variable variable = variables.get(arguments.get(2));
        if (variable == null) {
            variable = new Variable(signals, width);
            variables.put(arguments.get(2), variable);
            signals += width;
        }
        addWires(name.startsWith("\\") ? name.substring(1) : name, variable);
        if (wires.size() > MOST_WIRES || variables.size() > MOST_WIRES) {
            throw problem("more than " + MOST_WIRES + " wires; dump only the display's");
        }
    }

    private void addWires(String name, Variable variable) {
        int right = variable.width() == 1 ? -1 : 0;
        int step = 1;
        int open = name.lastIndexOf('[');
        if (open > 0 && name.endsWith("]")) {
            String range = name.substring(open + 1, name.length() - 1);
            int colon = range.indexOf(':');
            int last = integer(range.substring(colon + 1));
            if (last >= 0) {
                right = last;
                step = colon > 0 && integer(range.substring(0, colon)) < last ? -1 : 1;
                name = name.substring(0, open).trim();
            }
        }
        for (int bit = 0; bit < variable.width(); bit++) {
            wires.add(new Wire(scope(), name, right + bit * step, variable.first() + bit));
        }
    }

    /** A number, or -1. */
    static int integer(String text) {
        try {
            return Integer.parseInt(text.trim());
        } catch (NumberFormatException e) {
            return -1;
        }
    }

    private IOException cutOff() {
        return problem("the file is cut off in its header, before $enddefinitions $end; export it again");
    }

    private IOException problem(String what) {
        return new IOException("line " + words.line() + ": " + what);
    }
}
