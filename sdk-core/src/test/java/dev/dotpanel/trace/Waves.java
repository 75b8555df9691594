package dev.dotpanel.trace;

import dev.dotpanel.trace.guess.Tape;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A recording in memory, to be written again as an analyzer would have caught it. None of them names its module. */
final class Waves {
    final List<String> names = new ArrayList<>();
    final Tape tape = new Tape();
    private final long sampleNanos;

    Waves(String vcd) throws IOException {
        var reader = new VcdCapture(new StringReader(vcd));
        reader.wires().forEach(wire -> names.add(wire.name()));
        reader.begin(IntStream.range(0, names.size()).map(i -> 1 << i).toArray());
        while (reader.playMore(tape::add)) {}
        sampleNanos = reader.sampleNanos();
    }

    /** The index of the first change after this time. */
    int after(long nanos) {
        return IntStream.range(0, tape.size())
                .filter(i -> tape.nanos(i) > nanos)
                .findFirst()
                .orElseThrow();
    }

    String vcd() {
        return from(0);
    }

    /** As if the analyzer had been started just after this change. */
    String from(int change) {
        return vcd(change, IntStream.range(0, names.size()).boxed().toList(), names);
    }

    /** From this change on, with the wires in a random order and called Channel 0 upwards. */
    String unnamed(int change, Random random) {
        var order = new ArrayList<>(IntStream.range(0, names.size()).boxed().toList());
        Collections.shuffle(order, random);
        return vcd(
                change,
                order,
                IntStream.range(0, names.size()).mapToObj(i -> "Channel " + i).toList());
    }

    String vcd(int change, List<Integer> order, List<String> labels) {
        var text = new StringBuilder("$timescale 1ns $end\n");
        if (sampleNanos > 0) {
            text.append("$comment Acquisition with 8/8 channels at " + 1_000_000_000 / sampleNanos + " Hz $end\n");
        }
        for (int i = 0; i < order.size(); i++) {
            text.append("$var wire 1 " + (char) ('a' + order.get(i)) + " " + labels.get(i) + " $end\n");
        }
        text.append("$enddefinitions $end\n");
        for (int i = change; i < tape.size(); i++) {
            text.append('#').append(tape.nanos(i) - tape.nanos(change)).append('\n');
            for (int wire : order) {
                if (i == change || level(i, wire) != level(i - 1, wire)) {
                    text.append(level(i, wire)).append((char) ('a' + wire)).append('\n');
                }
            }
        }
        return text.toString();
    }

    private char level(int change, int wire) {
        return (tape.floating(change) >> wire & 1) != 0 ? 'z' : (char) ('0' + (tape.levels(change) >> wire & 1));
    }
}
