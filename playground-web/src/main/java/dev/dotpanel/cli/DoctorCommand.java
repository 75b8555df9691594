package dev.dotpanel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.connection.ConnectionString;
import dev.dotpanel.doctor.Advice;
import dev.dotpanel.doctor.Doctor;
import dev.dotpanel.doctor.Witness;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.hardware.Board;
import dev.dotpanel.hardware.Connection;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "doctor", description = "Checks a real panel, and helps to find faults.", sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class DoctorCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    ModuleOption module;

    @Option(
            names = "--connect",
            required = true,
            paramLabel = "C",
            defaultValue = "${env:DOTPANEL_CONNECT}",
            description = "The panel, such as pcf8574:1:0x27, or emulated. The default is DOTPANEL_CONNECT.")
    String connect;

    @Option(names = "--presets", description = "Tries each backpack, or each chip select scheme, until one fits.")
    boolean presets;

    @Option(names = "--fitted", paramLabel = "M", description = "What an emulated panel really is, if not --module.")
    @Nullable
    String fitted;

    @Option(names = "--supply", paramLabel = "V", description = "The backlight's supply in volts; 5 unless given.")
    double supply = 5;

    @Option(names = "--hottest", paramLabel = "C", description = "The highest air temperature in °C (70).")
    double hottest = 70;

    @Override
    public Integer call() {
        LcdModule panel = module.get();
        Connection connection = Connection.parse(connect);
        String backlight = Advice.backlight(panel, supply, hottest);
        boolean emulated = new ConnectionString(connect).emulated;
        if (fitted != null && !emulated) {
            throw new IllegalArgumentException("--fitted describes an emulated panel; add --connect emulated");
        }
        PrintWriter out = spec.commandLine().getOut();
        Emulator emulator = Emulator.of(fitted == null ? panel : Modules.named(fitted));
        Witness witness = emulated
                ? Witness.of(emulator, out)
                : Witness.person(new BufferedReader(new InputStreamReader(System.in, UTF_8)), out);
        try (Board board = emulated ? connection.emulatedBoard(emulator) : connection.localBoard()) {
            boolean well = new Doctor(out, board, witness).examine(panel, connect, presets);
            out.printf("%n%s%n%n%s", backlight, Advice.SYMPTOMS);
            return well ? Main.DONE : Main.FAULT;
        }
    }
}
