package dev.dotpanel.pi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One of {@link PiProgram}'s programs, running in a JVM of its own. Closing it kills it. */
record PiProcess(PretendPi pi, Process process) implements AutoCloseable {
    private static final String SDK = "sdk-core|sdk-graphics|test-classes";

    /** The entries of our own class path that a regular expression finds something in. */
    static String path(String wanted) {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.matches(".*(" + wanted + ").*"))
                .collect(Collectors.joining(File.pathSeparator));
    }

    static PiProcess withDiozero(PretendPi pi, String program, String... options) throws IOException {
        return start(pi, "diozero|tinylog", program, options);
    }

    static PiProcess start(PretendPi pi, String libraries, String program, String... options) throws IOException {
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Dpi4j.library.path=" + pi.nativeLibraries(),
                "-cp",
                path(SDK + "|" + libraries)));
        if (Runtime.version().feature() >= 24) {
            command.add("--enable-native-access=ALL-UNNAMED");
        }
        command.addAll(List.of(options));
        command.addAll(List.of(PiProgram.class.getName(), program));
        return new PiProcess(
                pi,
                pi.prepare(new ProcessBuilder(command))
                        .redirectErrorStream(true)
                        .start());
    }

    /** Waits for the end, and gives all that it printed on either stream. */
    String finish() throws IOException, InterruptedException {
        process.waitFor();
        pi.settle();
        return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
