package dev.dotpanel.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.asset.ImageFile;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunCommandTest {
    @TempDir
    Path folder;

    /** The body is on line 7. */
    private static String source(String body) {
        return """
                import dev.dotpanel.catalog.*;
                import dev.dotpanel.display.*;
                import java.nio.file.*;
                public class Demo {
                  public static void main(String[] args) throws Exception {
                    var lcd = TextDisplay.open(Modules.L1672);
                    %s
                  }
                }
                """.formatted(body);
    }

    private Path sketch(String body) throws IOException {
        return Files.writeString(folder.resolve("any name.java"), source(body));
    }

    @Test
    void runsASketchHoweverItWasSaved() throws IOException {
        String text = source("Files.writeString(Path.of(args[0]), \"Größe\");");
        Path sketch = folder.resolve("Demo.java");
        Path out = folder.resolve("out.txt");
        for (byte[] bytes : new byte[][] {
            ("\uFEFF" + text).getBytes(UTF_8),
            text.replace("\n", "\r\n").getBytes(UTF_16),
            text.getBytes("windows-1252")
        }) {
            Outcome outcome = Outcome.of("run", Files.write(sketch, bytes), out, "--preview", "none");
            assertThat(outcome.status()).isZero();
            assertThat(outcome.err().contains("Demo.java: line 7 is not UTF-8"))
                    .isEqualTo(bytes.length == text.length());
            assertThat(out).usingCharset(UTF_8).hasContent("Größe");
            Files.delete(out);
        }
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    /** A program that writes a value and its further arguments to the file that its last argument names. */
    private static String writer(String name, String value) {
        return """
                public class %s { public static void main(String[] args) throws Exception {
                    java.nio.file.Files.writeString(java.nio.file.Path.of(args[args.length - 1]), %s + " " + args.length);
                } }
                """.formatted(name, value);
    }

    private String written(Object... words) throws IOException {
        Path out = folder.resolve("out.txt");
        var all = new ArrayList<>(List.of(words));
        all.add(0, "run");
        all.add(out);
        assertThat(Outcome.of(all.toArray())).isEqualTo(new Outcome(0, "", ""));
        return Files.readString(out);
    }

    @Test
    void takesSeveralFilesOrAFolderInAnyOrder() throws IOException {
        Path app = write("my/App.java", writer("App", "parts.Part.NAME"));
        Path part =
                write("my/parts/Part.java", "package parts; public class Part { public static String NAME = \"x\"; }");
        write("my/.#App.java", "an editor's lock");

        assertThat(written(app, part)).isEqualTo("x 1");
        assertThat(written(part, app)).isEqualTo("x 1");
        assertThat(written(app, folder.resolve("my"))).isEqualTo("x 1");
        assertThat(written(folder.resolve("my"))).isEqualTo("x 1");

        Files.writeString(part, "package parts;\npublic class Part { int }");
        assertThat(Outcome.of("run", app, part).err()).contains(part + ":2:");
    }

    @Test
    void aWholeProgramGetsAJavaFileOrAFolderAsItsArgument() throws IOException {
        Path viewer = write("Viewer.java", writer("Viewer", "1"));
        assertThat(written(viewer, write("notes/Notes.java", "not Java"), folder.resolve("notes")))
                .isEqualTo("1 3");
    }

    @Test
    void ofSeveralProgramsInAFolderOneMustBeChosen() throws IOException {
        write("A.java", writer("A", "'a'"));
        write("B.java", "package deep; " + writer("B", "'b'"));

        Outcome.of("run", folder).isRefusal("--main", "A, deep.B");
        assertThat(written("--main", "B", folder)).isEqualTo("b 1");
    }

    @Test
    void aMavenProjectRunsWithItsResourcesAndAClassPathButNotItsTests() throws IOException {
        Path library = write("lib/Library.java", "public class Library { public static int two() { return 2; } }");
        ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", library.toString());
        try (var jar = FileSystems.newFileSystem(folder.resolve("lib/a.jar"), Map.of("create", "true"))) {
            Files.move(folder.resolve("lib/Library.class"), jar.getPath("Library.class"));
        }
        write(
                "app/src/main/java/App.java",
                writer("App", "Library.two() * App.class.getResourceAsStream(\"r\").read()"));
        write("app/src/main/resources/r", "A");
        write("app/src/test/java/AppTest.java", "import no.such.Library;");

        assertThat(written("--class-path", folder.resolve("lib") + File.separator + "*", folder.resolve("app")))
                .isEqualTo("130 1");
    }

    @Test
    void aChangedOrNewFileInAFolderCountsAsASaveOnceItIsAtRest() throws IOException {
        write("A.java", "");
        var files = new SourceFiles(List.of(folder));
        for (String saved : List.of("A.java", "deep/B.java")) {
            files.take();
            assertThat(List.of(files.wasSaved(), files.wasSaved())).containsOnly(false);
            write(saved, "changed");
            assertThat(List.of(files.wasSaved(), files.wasSaved())).containsExactly(false, true);
        }
    }

    @Test
    void stopsInTimeAndSavesTheRunEvenOfASketchThatOnlySleeps() throws IOException {
        Path gif = folder.resolve("run.gif");
        Path sketch = sketch("for (int i = 0; ; i++) { lcd.show(\"\" + i); Thread.sleep(50); }");
        assertThat(Outcome.of("run", sketch, "--preview", "none", "--seconds", "1", "--save", gif))
                .isEqualTo(new Outcome(0, "", ""));
        assertThat(ImageFile.read(gif).delays()).isNotEmpty();
    }

    @Test
    void connectsWithTheHardwareLibraryAtHand() throws IOException {
        Path sketch = sketch("lcd.show(com.diozero.api.I2CDevice.class.getSimpleName()); lcd.sleep(3_600_000);");
        assertThat(Outcome.of("run", sketch, "--connect", "emulated:pcf8574:1:0x27"))
                .isEqualTo(new Outcome(0, "", ""));
    }

    @Test
    void refusesAConnectionThatDoesNotSuitTheSketchsModule() throws IOException {
        Outcome.of("run", sketch("GraphicDisplay.open(Modules.G1216);"), "--connect", "emulated:pcf8574:1:0x27")
                .isRefusal("G1216");
    }

    @Test
    void reportsAnExceptionAtTheSketchsLine() throws IOException {
        Outcome outcome = Outcome.of("run", sketch("Integer.parseInt(\"x\");"), "--preview", "none");
        assertThat(outcome.status()).isOne();
        assertThat(outcome.err())
                .startsWith("java.lang.NumberFormatException")
                .endsWith("at Demo.main(any name.java:7)\n");
    }

    @Test
    void reportsCompileErrorsAtTheirPlace() throws IOException {
        Outcome outcome = Outcome.of("run", sketch("int i = \"x\";"));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err())
                .contains("any name.java:7:13: incompatible types")
                .endsWith("\n    int i = \"x\";\n            ^\n");
    }

    @Test
    void refusesBeforeRunningAnything() throws IOException {
        Path sketch = sketch("");
        Outcome.of("run", folder.resolve("Gone.java")).isRefusal("Gone.java", "no such file");
        Outcome.of("run", Files.createDirectory(folder.resolve("empty"))).isRefusal("no Java file");
        Outcome.of("run", sketch, "-cp", "gone.jar").isRefusal("gone.jar", "no such file");
        Outcome.of("run", sketch, "--connect", "usb").isRefusal("usb");
        Outcome.of("run", sketch, "--save", "run.mp4").isRefusal(".png or .gif");
        Outcome.of("run", sketch, "--connect", "emulated", "--seconds", "1").isRefusal("--connect shows no preview");
        Outcome.of("run", Files.writeString(sketch, "class Idle {}")).isRefusal("no public static void main");
    }

    @Test
    void watchingRunsEachSaveAndSurvivesMistakes() throws Exception {
        String looping =
                "System.out.println(\"run %s\"); while (lcd.nextFrame(30)) {} System.out.println(\"end %<s\");";
        Path sketch = sketch("not Java");
        Process watching = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "run",
                        "--watch",
                        "--preview=none",
                        sketch.toString())
                .redirectErrorStream(true)
                .start();
        try {
            BufferedReader out = watching.inputReader(UTF_8);
            await(out, "any name.java:7:");
            sketch(looping.formatted("one"));
            await(out, "run one");
            sketch("still not Java");
            assertThat(await(out, "^")).doesNotContain("end one");
            // As editors do that save to another file and rename it.
            Path fresh = Files.writeString(folder.resolve("swap"), source("throw new Error(\"two\");"));
            Files.move(fresh, sketch, StandardCopyOption.REPLACE_EXISTING);
            assertThat(await(out, "the sketch has ended")).containsSubsequence("end one", "java.lang.Error: two");
            sketch(looping.formatted("three"));
            await(out, "run three");
        } finally {
            watching.destroy();
            watching.waitFor();
        }
    }

    private static String await(BufferedReader out, String wanted) throws IOException {
        var read = new StringBuilder();
        while (read.indexOf(wanted) < 0) {
            String line = out.readLine();
            assertThat(line).as("the line after %s", read).isNotNull();
            read.append(line).append('\n');
        }
        return read.toString();
    }
}
