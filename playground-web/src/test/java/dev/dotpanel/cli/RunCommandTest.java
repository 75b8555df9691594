package dev.dotpanel.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.asset.ImageFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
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
            assertThat(Outcome.of("run", Files.write(sketch, bytes), out, "--preview", "none"))
                    .isEqualTo(new Outcome(0, "", ""));
            assertThat(out).usingCharset(UTF_8).hasContent("Größe");
            Files.delete(out);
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
        Outcome.of("run", folder).isRefusal("is a folder");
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
