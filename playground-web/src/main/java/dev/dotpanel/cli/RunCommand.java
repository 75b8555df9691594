package dev.dotpanel.cli;

import dev.dotpanel.cli.SketchWords.Launch;
import dev.dotpanel.hardware.Connection;
import dev.dotpanel.preview.LocalHost;
import dev.dotpanel.preview.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "run", sortOptions = false, description = "Runs a sketch in a window, in the terminal or on a panel.")
@SuppressWarnings("NullAway.Init")
final class RunCommand implements Callable<Integer> {
    private static final int POLL_MILLIS = 50;
    private static final List<String> SETTINGS = List.of("preview", "save", "seconds", "lag", "colors");

    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "SOURCE", description = "A Java file, a folder or a Maven project.")
    Path file;

    @Parameters(
            index = "1..*",
            paramLabel = "ARG",
            description = "More sources, if the first needs them, then words for main.")
    List<String> arguments = List.of();

    @Option(names = "--watch", description = "Runs it again each time a file is saved.")
    boolean watch;

    @Option(
            names = {"-cp", "--class-path"},
            paramLabel = "PATH",
            description = "More jars and folders, written as for java.")
    List<String> classPath = new ArrayList<>();

    @Option(names = "--main", paramLabel = "CLASS", description = "The class to start, if several have a main.")
    String mainClass = "";

    @Option(
            names = "--connect",
            paramLabel = "C",
            description = "A real panel, such as pcf8574:1:0x27. Repeat it for each display.")
    List<String> connections = new ArrayList<>();

    @Option(names = "--preview", paramLabel = "P", description = "window, terminal, log or none.")
    String preview;

    @Option(names = "--save", paramLabel = "FILE", description = "The last picture as .png, or the whole run as .gif.")
    String save;

    @Option(names = "--seconds", paramLabel = "S", description = "Stops this long after the display is opened.")
    String seconds;

    @Option(names = "--lag", paramLabel = "CELSIUS", description = "The liquid crystal's temperature (25), or off.")
    String lag;

    @Option(names = "--colors", paramLabel = "NAME", description = "green, blue, white, amber or red.")
    String colors;

    @Override
    public Integer call() throws IOException, InterruptedException {
        var host = new LocalHost(settings());
        // Refuses a misspelt name at once, which --watch would wait for.
        var unused = Files.size(file);
        var build = new SketchBuild(ClassPath.parse(classPath).withResourcesOf(file), mainClass);
        var sketch = new SketchWords(file, arguments);
        try {
            return watch ? watch(sketch, build, host) : once(sketch.compile(build, this::note), host);
        } finally {
            host.release();
        }
    }

    private Settings settings() {
        Map<String, String> given = new HashMap<>();
        for (String name : SETTINGS) {
            String value = spec.findOption("--" + name).getValue();
            if (value != null) {
                given.put(name, value);
            }
        }
        // Whoever asks for a preview does not want the real panel that the environment names.
        if (!given.isEmpty()) {
            if (connections.stream().anyMatch(connection -> !connection.isEmpty())) {
                throw new IllegalArgumentException(
                        "--connect shows no preview, so it cannot go with a preview's options");
            }
            given.put("connect", "");
        }
        for (int i = 0; i < connections.size(); i++) {
            given.put(i == 0 ? "connect" : "connect" + (i + 1), connections.get(i));
        }
        Settings settings = Settings.read(given);
        if (settings.connect() != null) {
            // Refuses a misspelt connection before the sketch has done anything.
            var unused = Connection.parse(settings.connect());
        }
        return settings;
    }

    private int once(Launch launch, LocalHost host) throws IOException, InterruptedException {
        var running = new RunningSketch(launch.main(), launch.arguments(), host, err());
        while (!host.isQuit() && running.isAlive()) {
            Thread.sleep(POLL_MILLIS);
        }
        int status = running.stop();
        if (!host.isQuit() && status == Main.DONE && host.hasWindow()) {
            note("the sketch has ended; close its window to quit");
            while (!host.isQuit()) {
                Thread.sleep(POLL_MILLIS);
            }
        }
        return host.hasFailed() ? Main.BAD_INPUT : status;
    }

    private int watch(SketchWords sketch, SketchBuild build, LocalHost host) throws InterruptedException {
        RunningSketch running = restart(sketch, build, null, host);
        while (!host.isQuit()) {
            Thread.sleep(POLL_MILLIS);
            if (running != null && !running.isAlive()) {
                running.stop();
                running = null;
                note("the sketch has ended; save a file to run it again");
            }
            if (sketch.wasSaved()) {
                running = restart(sketch, build, running, host);
            }
        }
        return running == null ? Main.DONE : running.stop();
    }

    /** What is running goes on until there is something to take its place. */
    private @Nullable RunningSketch restart(
            SketchWords sketch, SketchBuild build, @Nullable RunningSketch running, LocalHost host)
            throws InterruptedException {
        try {
            Launch launch = sketch.compile(build, this::note);
            if (running != null) {
                running.stop();
            }
            note("running " + file);
            return new RunningSketch(launch.main(), launch.arguments(), host, err());
        } catch (IOException e) {
            note(e.getMessage());
            return running;
        }
    }

    private void note(@Nullable String message) {
        err().println("dotpanel: " + message);
        err().flush();
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
