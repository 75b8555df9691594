package dev.dotpanel.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.zip.CRC32;

/** Makes one file or folder from others, unless their contents are as they were the last time. */
record Step(String name, String product, List<Path> inputs, Path output, Action action) {
    interface Action {
        void make(Path output) throws IOException;
    }

    /** Returns whether there was anything to do. */
    boolean run(Path stamps) throws IOException {
        Path stamp = stamps.resolve(name);
        String fingerprint = fingerprint();
        if (Files.exists(output)
                && Files.exists(stamp)
                && Files.readString(stamp).equals(fingerprint)) {
            return false;
        }
        System.out.println("Building " + product);
        Files.deleteIfExists(stamp);
        deleteOutput();
        Files.createDirectories(output.getParent());
        action.make(output);
        Files.createDirectories(stamps);
        Files.writeString(stamp, fingerprint);
        return true;
    }

    /** Contents, not dates: Maven writes every class of a module again when one source changes. */
    private String fingerprint() throws IOException {
        var sum = new CRC32();
        for (Path input : inputs) {
            for (Path file : filesIn(input)) {
                sum.update(input.relativize(file).toString().getBytes(UTF_8));
                sum.update(Files.readAllBytes(file));
            }
        }
        return Long.toHexString(sum.getValue());
    }

    private void deleteOutput() throws IOException {
        if (Files.exists(output)) {
            try (var tree = Files.walk(output)) {
                for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    static List<Path> filesIn(Path root) throws IOException {
        try (var tree = Files.walk(root)) {
            return tree.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
