package dev.dotpanel.trace;

import dev.dotpanel.trace.Capture.Sink;
import dev.dotpanel.trace.Capture.Wire;
import dev.dotpanel.trace.VcdHeader.Variable;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Streams the value changes of a VCD. */
final class VcdCapture implements CaptureReader {
    private final Words words;
    private final VcdHeader header;
    private final long wholeTickNanos;
    private final @Nullable Variable[] byShortCode = new Variable[1 << 14];
    private final int[] signalMasks;
    private final char[] bits = new char[32];
    private int levels;
    private int floating;
    private int sentLevels;
    private int sentFloating;
    private long ticks;
    private boolean endsAbruptly;

    VcdCapture(Reader in) throws IOException {
        words = new Words(in);
        header = new VcdHeader(words);
        wholeTickNanos = header.tickNanos == Math.rint(header.tickNanos) ? (long) header.tickNanos : 0;
        signalMasks = new int[header.signals];
    }

    @Override
    public List<Wire> wires() {
        return header.wires;
    }

    @Override
    public long sampleNanos() {
        double nanos = header.sampleRate > 0 ? Math.max(1e9 / header.sampleRate, header.tickNanos) : header.tickNanos;
        return nanos > 1 ? (long) Math.ceil(nanos) : 0;
    }

    @Override
    public String moduleName() {
        return header.moduleName;
    }

    @Override
    public boolean endsAbruptly() {
        return endsAbruptly;
    }

    @Override
    public void begin(int[] masks) {
        for (int i = 0; i < masks.length; i++) {
            signalMasks[header.wires.get(i).signal()] |= masks[i];
            floating |= masks[i];
        }
        sentFloating = floating;
    }

    @Override
    public boolean playMore(Sink sink) throws IOException {
        for (boolean sent = false; !sent; endsAbruptly = words.isLast()) {
            if (!words.next()) {
                sink.at(nanos(ticks), levels, floating);
                return false;
            }
            switch (words.charAt(0)) {
                case '#' -> {
                    long next = time(ticks);
                    if (next != ticks && (levels != sentLevels || floating != sentFloating)) {
                        sink.at(nanos(ticks), levels, floating);
                        sentLevels = levels;
                        sentFloating = floating;
                        sent = true;
                    }
                    ticks = next;
                }
                case 'b', 'B' -> vector();
                case 'r', 'R', 's', 'S' -> variableInNextWord();
                case '$' -> keyword();
                default -> scalar();
            }
        }
        return true;
    }

    private long nanos(long ticks) {
        return wholeTickNanos > 0 ? ticks * wholeTickNanos : Math.round(ticks * header.tickNanos);
    }

    private long time(long before) throws IOException {
        int length = words.length();
        long ticks = 0;
        boolean valid = length > 1;
        for (int i = 1; valid && i < length; i++) {
            int digit = words.charAt(i) - '0';
            valid = digit >= 0 && digit <= 9 && ticks < Long.MAX_VALUE / 10;
            ticks = ticks * 10 + digit;
        }
        if (!valid || ticks * header.tickNanos > LATEST_NANOS) {
            throw problem("'" + excerpt() + "' is not a time: expected # and a whole number, from 0 to thirty years");
        } else if (ticks < before) {
            throw problem("time runs backwards, from #" + before + " to #" + ticks);
        }
        return ticks;
    }

    private void scalar() throws IOException {
        char value = words.charAt(0);
        if (!isLevel(value) || words.length() == 1) {
            throw problem("'" + excerpt() + "' is neither a time nor a value change");
        }
        bits[0] = value;
        assign(variable(1), 1);
    }

    private void vector() throws IOException {
        int last = words.length() - 1;
        int count = Math.min(last, bits.length);
        boolean valid = count > 0;
        for (int bit = 0; bit < count; bit++) {
            bits[bit] = words.charAt(last - bit);
            valid &= isLevel(bits[bit]);
        }
        if (!valid) {
            throw problem("'" + excerpt() + "' is not a binary value");
        }
        assign(variableInNextWord(), count);
    }

    /** A short value is extended to the left with 0, or with x or z if it starts with one. */
    private void assign(Variable variable, int count) {
        char extension = bits[count - 1] == '1' ? '0' : bits[count - 1];
        for (int bit = 0; bit < variable.width(); bit++) {
            int mask = signalMasks[variable.first() + bit];
            levels &= ~mask;
            floating &= ~mask;
            switch (bit < count ? bits[bit] : extension) {
                case '0', 'l', 'L' -> {}
                case '1', 'h', 'H' -> levels |= mask;
                default -> floating |= mask;
            }
        }
    }

    /** Verilog's four values and the five more that VHDL simulators write. */
    private static boolean isLevel(char c) {
        return c == '0' || c == '1' || "xXzZuUwWlLhH-".indexOf(c) >= 0;
    }

    private Variable variableInNextWord() throws IOException {
        if (!words.next()) {
            throw cutOff();
        }
        return variable(0);
    }

    private Variable variable(int from) throws IOException {
        int length = words.length() - from;
        int first = words.charAt(from);
        int second = length == 2 ? words.charAt(from + 1) : 0;
        int slot = length <= 2 && (first | second) < 128 ? second << 7 | first : 0;
        Variable variable = slot == 0 ? null : byShortCode[slot];
        if (variable == null) {
            variable = header.variables.get(words.text(from));
            if (variable == null) {
                throw problem("'" + excerpt() + "' changes a wire that the header does not declare");
            }
            byShortCode[slot] = variable;
        }
        return variable;
    }

    private void keyword() throws IOException {
        switch (words.text(0).toLowerCase(Locale.ROOT)) {
            case "$dumpvars", "$dumpall", "$dumpon", "$end" -> {}
            default -> {
                // $dumpoff too: its x values say that nothing was recorded, not that the wires floated.
                do {
                    if (!words.next()) {
                        throw cutOff();
                    }
                } while (!words.text(0).equalsIgnoreCase("$end"));
            }
        }
    }

    private String excerpt() {
        return words.length() > 30 ? words.text(0).substring(0, 30) + "..." : words.text(0);
    }

    private IOException problem(String what) {
        return words.isLast() ? cutOff() : new IOException("line " + words.line() + ": " + what);
    }

    private IOException cutOff() {
        return new IOException("line " + words.line()
                + ": the file is cut off; export it again, or delete this last line to replay what is there");
    }
}
