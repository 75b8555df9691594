package dev.dotpanel.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.preview.PanelPng;
import dev.dotpanel.render.GifRecording;
import dev.dotpanel.render.Lag;
import dev.dotpanel.trace.Trace;
import dev.dotpanel.trace.script.Listing;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "replay",
        description = "Shows the screen that a capture draws, and the rules that it breaks.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class ReplayCommand implements Callable<Integer> {
    private static final int ROOM_CELSIUS = 25;
    private static final long LAST_PICTURE_NANOS = 1_000_000_000;

    enum Format {
        PANEL,
        DOTS,
        CODES,
        JSON,
        INSTRUCTIONS
    }

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A VCD, an analyzer's CSV, a sigrok .sr or a hex script.")
    Path file;

    @Option(
            names = {"-m", "--module"},
            paramLabel = "M",
            description = "The panel; 'dotpanel modules' lists them. Default: detected.")
    @Nullable
    String module;

    @Mixin
    ReplayOptions options;

    @Option(
            names = "--format",
            paramLabel = "F",
            description = "panel (the default), dots, codes, json or instructions.")
    Format format = Format.PANEL;

    @Option(names = "--png", paramLabel = "OUT", description = "Also saves a picture of the panel.")
    @Nullable
    Path png;

    @Option(names = "--gif", paramLabel = "OUT", description = "Also saves the panel over time, as an animation.")
    @Nullable
    Path gif;

    @Option(names = "--strict", description = "Exits with 1 if there is any finding.")
    boolean strict;

    private final List<String> notes = new ArrayList<>();
    private final ByteArrayOutputStream film = new ByteArrayOutputStream();
    private @Nullable GifRecording recording;

    @Override
    public Integer call() throws IOException {
        LcdModule given = module == null ? null : Modules.named(module);
        InputFile.protect(file, png, "--png");
        InputFile.protect(file, gif, "--gif");
        PrintWriter err = spec.commandLine().getErr();
        Emulator emulator = InputFile.read(file, in -> {
            try (var progress = new ReplayProgress(err, Files.size(file))) {
                return replay(options.applyTo(Trace.read(in)).onProgress(progress), given);
            }
        });
        if (png != null) {
            PanelPng.write(emulator.module(), emulator.glass(), png);
        }
        print(spec.commandLine().getOut(), emulator);
        spec.commandLine().getOut().flush();
        if (gif != null && recording != null) {
            // The last picture gets time to fade in and be read. That comes last, since it moves a blinking cursor on.
            emulator.advanceTo(emulator.nanos() + LAST_PICTURE_NANOS);
            recording.close();
            Files.write(gif, film.toByteArray());
        }
        notes.forEach(note -> err.println("note: " + note));
        Report.findings(err, emulator.findings());
        return strict && !emulator.findings().isEmpty() ? Main.FAULT : Main.DONE;
    }

    private Emulator replay(Trace trace, @Nullable LcdModule given) throws IOException {
        LcdModule panel = given != null ? given : trace.module();
        if (given == null) {
            notes.add(
                    trace.namesModule()
                            ? "The recording names its module: " + panel.name() + "."
                            : "The smallest module that fits the traffic is the " + panel.name() + " ("
                                    + panel.description() + "). Name another with --module.");
        }
        if (format == Format.CODES && Family.of(panel).isGraphic()) {
            throw new IllegalArgumentException("the " + panel.name()
                    + " is graphic and shows no character codes; its formats are panel, dots, json and instructions");
        }
        Emulator emulator = Emulator.of(panel);
        if (format == Format.INSTRUCTIONS) {
            PrintWriter out = spec.commandLine().getOut();
            emulator.onTransfer(transfer -> out.print(Listing.line(panel, transfer) + System.lineSeparator()));
        }
        if (gif != null) {
            recording = GifRecording.of(emulator, panel.look(), Lag.at(ROOM_CELSIUS), film);
        }
        notes.addAll(trace.replay(emulator));
        if (emulator.lateStart().isPresent() && options.start == null) {
            notes.add(
                    "If the capture does begin at power-on, the program does not initialise the module or switch its display on; --start power-on shows that.");
        }
        return emulator;
    }

    private void print(PrintWriter out, Emulator emulator) {
        List<String> screen = format == Format.DOTS ? emulator.glass().rows() : Report.screen(emulator);
        switch (format) {
            case PANEL -> Report.panel(out, emulator);
            case DOTS, CODES -> screen.forEach(out::println);
            case JSON -> {
                var object = new JsonObject();
                object.addProperty("module", emulator.module().name());
                object.add("screen", array(screen));
                object.add("notes", array(notes));
                Report.json(out, object, emulator.findings());
            }
            case INSTRUCTIONS -> {}
        }
    }

    private static JsonArray array(List<String> texts) {
        var array = new JsonArray();
        texts.forEach(array::add);
        return array;
    }
}
