package dev.dotpanel.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.connection.ConnectionString;
import dev.dotpanel.display.Substitution;
import dev.dotpanel.driver.Driver;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.hardware.Connection;
import dev.dotpanel.trace.VcdRecorder;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "play",
        description = "Shows the frames of a .frames or .screens file, and counts the bus writes.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class PlayCommand implements Callable<Integer> {
    enum Format {
        PANEL,
        JSON
    }

    private record Frame(long writes, long busNanos, long endNanos, List<Substitution> substitutions) {}

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "Frames of # and ., or screens of text between | and |.")
    Path file;

    @Mixin
    ModuleOption module;

    @Option(names = "--wiring", paramLabel = "W", description = "The emulator's: parallel8, parallel4 or a backpack.")
    @Nullable
    String wiring;

    @Option(names = "--trace", paramLabel = "OUT.vcd", description = "Records the bus.")
    @Nullable
    Path trace;

    @Option(names = "--format", paramLabel = "F", description = "panel (the default) or json.")
    Format format = Format.PANEL;

    @Option(names = "--connect", paramLabel = "C", description = "A real panel, such as pcf8574:1:0x27.")
    @Nullable
    String connect;

    @Override
    public Integer call() throws IOException {
        LcdModule panel = module.get();
        String target = target();
        Connection connection = Connection.parse(target);
        List<List<String>> pictures = InputFile.read(file, in -> FrameFile.read(in, panel));
        InputFile.protect(file, trace, "--trace");
        Emulator emulator = Emulator.of(panel);
        boolean emulated = new ConnectionString(target).emulated;
        Wiring wires = emulated ? connection.open(panel, connection.emulatedBoard(emulator)) : connection.open(panel);
        List<Frame> frames;
        try (var port = wires.port();
                Writer vcd = trace == null ? null : Files.newBufferedWriter(trace)) {
            long origin = port.nanos();
            Wiring tapped = vcd == null ? wires : VcdRecorder.tap(panel, wires, vcd);
            frames = play(panel, tapped, origin, pictures, openingWrites(panel, connection));
        }
        PrintWriter out = spec.commandLine().getOut();
        if (format == Format.JSON) {
            Report.json(out, json(frames), emulator.findings());
        } else {
            if (emulated) {
                Report.panel(out, emulator);
            }
            summarize(out, frames);
        }
        out.flush();
        Report.findings(spec.commandLine().getErr(), emulator.findings());
        noteSubstitutions(spec.commandLine().getErr(), frames);
        return Main.DONE;
    }

    private static void noteSubstitutions(PrintWriter err, List<Frame> frames) {
        int count =
                frames.stream().mapToInt(frame -> frame.substitutions().size()).sum();
        for (int i = 0; i < frames.size(); i++) {
            if (!frames.get(i).substitutions().isEmpty()) {
                Substitution first = frames.get(i).substitutions().get(0);
                err.println("dotpanel: the module could not show " + count + " of the characters, and replaced them;"
                        + " the first is \"" + first.wanted() + "\" in frame " + (i + 1) + ", row " + (first.row() + 1)
                        + ", column " + (first.column() + 1));
                return;
            }
        }
    }

    private String target() {
        if (connect != null && wiring == null) {
            return connect;
        } else if (connect == null || connect.equalsIgnoreCase("emulated")) {
            return "emulated:" + (wiring == null ? "" : wiring);
        } else if (connect.regionMatches(
                true, 0, wiring + ":", 0, String.valueOf(wiring).length() + 1)) {
            return connect;
        }
        throw new IllegalArgumentException("--connect names the wiring already; leave out --wiring");
    }

    private List<Frame> play(
            LcdModule panel, Wiring wiring, long origin, List<List<String>> pictures, long openingWrites) {
        var frames = new ArrayList<Frame>();
        FrameFileKind.Stage stage = FrameFileKind.of(panel).open(wiring);
        try {
            long start = 0;
            for (List<String> rows : pictures) {
                List<Substitution> substitutions = stage.show().apply(rows);
                long end = wiring.port().nanos() - origin;
                long writes = stage.display().lastPlan().writes() + (frames.isEmpty() ? openingWrites : 0);
                frames.add(new Frame(writes, end - start, end, substitutions));
                start = end;
            }
        } finally {
            // Closing the display may rewrite the picture for the next program, but a trace ends with its last frame.
            if (trace == null) {
                stage.display().close();
            } else {
                wiring.pins().close();
            }
        }
        return frames;
    }

    /** Counted on a spare emulator, since a display tells only what its frames cost. */
    private static long openingWrites(LcdModule panel, Connection connection) {
        Wiring spare = connection.open(panel, connection.emulatedBoard(Emulator.of(panel)));
        try (Driver driver = FrameFileKind.of(panel).openDriver(spare)) {
            return driver.writes();
        }
    }

    private static JsonObject json(List<Frame> frames) {
        var array = new JsonArray();
        for (Frame frame : frames) {
            var entry = new JsonObject();
            entry.addProperty("writes", frame.writes());
            entry.addProperty("busNanos", frame.busNanos());
            entry.addProperty("endNanos", frame.endNanos());
            array.add(entry);
        }
        var object = new JsonObject();
        object.add("frames", array);
        return object;
    }

    private static void summarize(PrintWriter out, List<Frame> frames) {
        out.println("Opening and frame 1: " + cost(frames.subList(0, 1)));
        if (frames.size() > 1) {
            String which = frames.size() == 2 ? "Frame 2" : "Frames 2 to " + frames.size();
            out.println(which + ": " + cost(frames.subList(1, frames.size())));
        }
    }

    private static String cost(List<Frame> frames) {
        return String.format(
                Locale.ROOT,
                "%d writes, %.3f ms of bus time",
                frames.stream().mapToLong(Frame::writes).sum(),
                frames.stream().mapToLong(Frame::busNanos).sum() / 1e6);
    }
}
