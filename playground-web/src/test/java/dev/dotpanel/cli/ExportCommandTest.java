package dev.dotpanel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
    @TempDir
    Path folder;

    @Test
    void somebodyElsesFileIsNotReplaced() throws IOException {
        Path index = Files.writeString(folder.resolve("index.html"), "mine");

        Outcome.of("export", folder).isRefusal("index.html", "not from an earlier export");
        Outcome.of("export", index).isRefusal("index.html", "a file is in the way");
        assertThat(index).hasContent("mine");
        assertThat(folder.toFile().list()).containsExactly("index.html");
    }

    @Test
    void aFaultySketchIsNamedBeforeAnythingIsWritten() throws IOException {
        Path site = folder.resolve("site");
        Path faulty = Files.writeString(folder.resolve("Faulty.java"), "class A {\n  int x = y;\n}");
        Path spaced = Files.writeString(folder.resolve("My sketch.java"), "");

        Outcome.of("export", site, "--add", faulty).isRefusal("Faulty.java:2:11: cannot find symbol");
        Outcome.of("export", site, "--add", faulty, "--add", faulty).isRefusal("also called Faulty");
        Outcome.of("export", site, "--add", spaced).isRefusal("My sketch.java", "URL");
        Outcome.of("export", site, "--add", folder.resolve("Gone.java")).isRefusal("Gone.java", "no such file");
        assertThat(site).doesNotExist();
    }
}
