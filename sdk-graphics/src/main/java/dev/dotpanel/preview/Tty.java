package dev.dotpanel.preview;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The process's terminal, giving each key at once and echoing none. Java has no call for that, so stty does it. */
final class Tty implements AutoCloseable {
    private static final File DEVICE = new File("/dev/tty");

    /** In characters. */
    record Size(int columns, int rows) {}

    private final String saved;
    private final InputStream keys;

    /** Ctrl+C still ends the process. Ctrl+Z does nothing, since it would leave the shell a terminal in this state. */
    Tty() throws IOException {
        saved = stty("-g");
        keys = new FileInputStream(DEVICE);
        stty("-icanon", "-echo", "min", "0", "time", "0", "susp", "undef");
    }

    /** Whether standard output is a terminal that takes escape codes, and that this process may set up. */
    static boolean isOutput() {
        if (!DEVICE.exists() || "dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            // System.console() cannot tell: it asks about the input too, and in some releases it is never null.
            var test = new ProcessBuilder("sh", "-c", "test -t 1 && stty -g </dev/tty >/dev/null")
                    .redirectOutput(Redirect.INHERIT);
            return test.start().onExit().join().exitValue() == 0;
        } catch (IOException e) {
            return false;
        }
    }

    /** A serial console does not know its size, and is taken to be 80 by 24. */
    static Size size() throws IOException {
        String size = stty("size");
        if (!size.matches("[1-9]\\d{0,4} [1-9]\\d{0,4}")) {
            return new Size(80, 24);
        }
        int space = size.indexOf(' ');
        return new Size(Integer.parseInt(size.substring(space + 1)), Integer.parseInt(size.substring(0, space)));
    }

    /** What was typed since the last call. It does not wait. */
    String typed() throws IOException {
        byte[] bytes = new byte[256];
        return new String(bytes, 0, Math.max(0, keys.read(bytes)), StandardCharsets.ISO_8859_1);
    }

    @Override
    public void close() throws IOException {
        try (keys) {
            stty(saved);
        }
    }

    private static String stty(String... arguments) throws IOException {
        var command = new ArrayList<>(List.of("stty"));
        command.addAll(List.of(arguments));
        Process stty = new ProcessBuilder(command)
                .redirectInput(DEVICE)
                .redirectErrorStream(true)
                .start();
        String output = new String(stty.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (stty.onExit().join().exitValue() != 0) {
            throw new IOException("stty failed: " + output);
        }
        return output;
    }
}
