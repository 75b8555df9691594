package dev.dotpanel.cli;

import dev.dotpanel.hardware.Connection;
import dev.dotpanel.preview.LocalHost;
import dev.dotpanel.preview.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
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
    private static final List<String> SETTINGS = List.of("connect", "preview", "save", "seconds", "lag", "colors");

    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "Sketch.java", description = "A Java file with a main method.")
    Path file;

    @Parameters(index = "1..*", paramLabel = "ARG", description = "Passed to main.")
    List<String> arguments = List.of();

    @Option(names = "--watch", description = "Runs it again each time it is saved.")
    boolean watch;

    @Option(names = "--connect", paramLabel = "C", description = "A real panel, such as pcf8574:1:0x27.")
    String connect;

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
        var sketch = new SketchFile(file);
        try {
            return watch ? watch(sketch, host) : once(sketch, host);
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
        // To ask for a preview is to set aside the panel that the environment names.
        if (given.keySet().stream().anyMatch(name -> !name.equals("connect"))
                && !given.computeIfAbsent("connect", name -> "").isEmpty()) {
            throw new IllegalArgumentException(
                    "--connect shows no preview, so it goes with none of a preview's options");
        }
        Settings settings = Settings.read(given);
        if (settings.connect() != null) {
            // Refuses a misspelt connection before the sketch has done anything.
            var unused = Connection.parse(settings.connect());
        }
        return settings;
    }

    private int once(SketchFile sketch, LocalHost host) throws IOException, InterruptedException {
        var running = new RunningSketch(sketch.compile(), arguments, host, err());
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

    private int watch(SketchFile sketch, LocalHost host) throws InterruptedException {
        RunningSketch running = restart(sketch, null, host);
        while (!host.isQuit()) {
            Thread.sleep(POLL_MILLIS);
            if (running != null && !running.isAlive()) {
                running.stop();
                running = null;
                note("the sketch has ended; save " + file + " to run it again");
            }
            if (sketch.wasSaved()) {
                running = restart(sketch, running, host);
            }
        }
        return running == null ? Main.DONE : running.stop();
    }

    /** What is running goes on until there is something to take its place. */
    private @Nullable RunningSketch restart(SketchFile sketch, @Nullable RunningSketch running, LocalHost host)
            throws InterruptedException {
        try {
            var main = sketch.compile();
            if (running != null) {
                running.stop();
            }
            note("running " + file);
            return new RunningSketch(main, arguments, host, err());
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
