package dev.dotpanel.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.connection.ConnectionString;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.preview.PanelPng;
import dev.dotpanel.trace.Trace;
import java.io.IOException;
import java.io.PrintWriter;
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
        description = "Runs a VCD, a sigrok session or a hex script through the emulator.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class ReplayCommand implements Callable<Integer> {
    enum Format {
        PANEL,
        DOTS,
        CODES,
        JSON
    }

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The recording or script.")
    Path file;

    @Mixin
    ModuleOption module;

    @Option(names = "--wiring", paramLabel = "W", description = "parallel8, parallel4 or a backpack; else worked out.")
    @Nullable
    String wiring;

    @Option(names = "--pin", paramLabel = "PIN=WIRE", split = ",", description = "Which wire a pin is, as RS=D0,E=D1.")
    List<String> pins = new ArrayList<>();

    @Option(
            names = "--address",
            paramLabel = "A",
            description = "The backpack's I2C address, as 0x27; else worked out.")
    @Nullable
    String address;

    @Option(names = "--format", paramLabel = "F", description = "panel (the default), dots, codes or json.")
    Format format = Format.PANEL;

    @Option(names = "--png", paramLabel = "OUT", description = "Also saves a picture of the panel.")
    @Nullable
    Path png;

    @Option(names = "--strict", description = "Exits with 1 if there is any finding.")
    boolean strict;

    @Override
    public Integer call() throws IOException {
        Emulator emulator = Emulator.of(module.get());
        if (format == Format.CODES && emulator.module() instanceof GraphicModule) {
            throw new IllegalArgumentException("the " + emulator.module().name()
                    + " is graphic and shows no character codes; its formats are panel, dots and json");
        }
        InputFile.protect(file, png, "--png");
        List<String> remarks =
                InputFile.read(file, in -> configured(Trace.read(in)).replay(emulator));
        if (png != null) {
            PanelPng.write(emulator.module(), emulator.glass(), png);
        }
        print(spec.commandLine().getOut(), emulator);
        spec.commandLine().getOut().flush();
        remarks.forEach(remark -> spec.commandLine().getErr().println("note: " + remark));
        Report.findings(spec.commandLine().getErr(), emulator.findings());
        return strict && !emulator.findings().isEmpty() ? Main.FAULT : Main.DONE;
    }

    private Trace configured(Trace trace) {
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
        return address == null ? trace : trace.address(ConnectionString.address(address));
    }

    private void print(PrintWriter out, Emulator emulator) {
        List<String> screen = format != Format.DOTS && emulator instanceof CharacterEmulator characters
                ? characters.codes()
                : emulator.glass().rows();
        switch (format) {
            case PANEL -> Report.panel(out, emulator);
            case DOTS, CODES -> screen.forEach(out::println);
            case JSON -> {
                var rows = new JsonArray();
                screen.forEach(rows::add);
                var object = new JsonObject();
                object.addProperty("module", emulator.module().name());
                object.add("screen", rows);
                Report.json(out, object, emulator.findings());
            }
        }
    }
}
