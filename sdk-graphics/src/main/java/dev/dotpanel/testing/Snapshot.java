package dev.dotpanel.testing;

import dev.dotpanel.textfile.TextInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** A picture kept in a file as rows of {@code #} and {@code .}. It is written only when the user asks. */
record Snapshot(Path file) {
    private static final int LARGEST = 64 << 20;
    private static final String HOW = "run the test again with -Ddotpanel.accept=true or DOTPANEL_ACCEPT=true.";

    void check(Dots actual) {
        try {
            String complaint = complaint(actual);
            if (complaint.isEmpty()) {
                return;
            }
            if (!isAccepting()) {
                throw new AssertionError(complaint + "\nTo accept the picture, " + HOW);
            }
            Path folder = file.toAbsolutePath().getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.writeString(file, actual.toString());
            System.err.println("dotpanel: accepted " + file);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot use the snapshot " + file + ": " + e, e);
        }
    }

    private String complaint(Dots actual) throws IOException {
        if (!Files.exists(file)) {
            return "There is no snapshot " + file.toAbsolutePath() + " yet. The picture is:\n\n" + actual;
        }
        if (Files.size(file) > LARGEST) {
            throw new IOException("it is larger than " + (LARGEST >> 20) + " MB");
        }
        Dots expected;
        try {
            expected = Dots.of(TextInput.decode(Files.readAllBytes(file)));
        } catch (IllegalArgumentException e) {
            return "The snapshot " + file + " is damaged. " + e.getMessage() + ".";
        }
        if (!expected.size().equals(actual.size())) {
            return "The snapshot " + file + " is " + expected.size() + ", but the picture is " + actual.size() + ":\n\n"
                    + actual;
        }
        return expected.equals(actual)
                ? ""
                : "The picture does not match " + file + ". " + actual.differenceFrom(expected, 0, 0);
    }

    private static boolean isAccepting() {
        String setting = System.getProperty("dotpanel.accept", System.getenv("DOTPANEL_ACCEPT"));
        return setting != null && setting.strip().toLowerCase(Locale.ROOT).matches("true|1|yes");
    }
}
