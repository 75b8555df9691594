package dev.dotpanel.cli;

import dev.dotpanel.connection.ConnectionString;
import dev.dotpanel.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that overrule what a replay works out about the wires and the start. */
final class ReplayOptions {
    enum Half {
        HIGH,
        LOW
    }

    @Option(
            names = "--wiring",
            paramLabel = "W",
            description = "parallel8, parallel4 or a backpack. Default: detected.")
    @Nullable
    String wiring;

    @Option(
            names = "--pin",
            paramLabel = "PIN=WIRE",
            split = ",",
            description = "Which wire a pin is, as RS=D0,E=D1. Default: detected.")
    List<String> pins = new ArrayList<>();

    @Option(
            names = "--address",
            paramLabel = "A",
            description = "The backpack's I2C address, as 0x27. Default: detected.")
    @Nullable
    String address;

    @Option(
            names = "--start",
            paramLabel = "S",
            description = "power-on, or late if the module was already running. Default: detected.")
    @Nullable
    String start;

    @Option(
            names = "--first-half",
            paramLabel = "H",
            description = "For a late start on 4 bits: the first pulse carries a byte's high or low half.")
    @Nullable
    Half firstHalf;

    @Option(names = "--lines", paramLabel = "N", description = "For a late start: the line mode, 1 or 2.")
    @Nullable
    Integer lines;

    Trace applyTo(Trace trace) {
        for (String pin : pins) {
            String[] sides = pin.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
                throw new IllegalArgumentException("--pin takes PIN=WIRE, as in RS=D0, not '" + pin + "'");
            }
            trace.pin(sides[0].strip(), sides[1].strip());
        }
        if (wiring != null) {
            var given = new ConnectionString(wiring);
            if (given.backpack != null) {
                trace.backpack(given.backpack);
            } else if (given.dataBits != 0) {
                trace.parallel(given.dataBits);
            }
            if (given.address >= 0) {
                trace.address(given.address);
            }
        }
        if (address != null) {
            trace.address(ConnectionString.address(address));
        }
        if (start != null) {
            trace.startsLate(isLate(start));
        }
        if (firstHalf != null) {
            trace.startsMidByte(firstHalf == Half.LOW);
        }
        return lines == null ? trace : trace.startsWithLines(lines);
    }

    private boolean isLate(String word) {
        boolean late = switch (word.toLowerCase(Locale.ROOT)) {
            case "late" -> true;
            case "power-on" -> false;
            default -> throw new IllegalArgumentException("--start takes power-on or late, not '" + word + "'");
        };
        if (!late && (firstHalf != null || lines != null)) {
            throw new IllegalArgumentException("--first-half and --lines describe a late start, not --start power-on");
        }
        return late;
    }
}
