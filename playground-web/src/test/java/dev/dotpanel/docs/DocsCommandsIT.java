package dev.dotpanel.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.dotpanel.catalog.Modules;
import dev.dotpanel.docs.DocPage.Fence;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.pi.PretendPi;
import dev.dotpanel.release.Archives;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows each page as a reader would, with the built archives: saves the files that it says to save, and runs its {@code
 * sh} blocks in order. The fences are explained in docs/architecture.md.
 */
@DisabledOnOs(OS.WINDOWS)
class DocsCommandsIT {
    /** Their commands for a Pi need only a 20x4 on a backpack, so they run on the pretend one. */
    private static final List<String> ON_THE_PRETEND_PI = List.of("tutorial", "command-line");

    @TempDir
    static Path scratch;

    private static Archives archives;
    private static Path readersFiles;

    @BeforeAll
    static void unpack() throws IOException, InterruptedException {
        archives = Archives.unpackInto(scratch);
        readersFiles = Files.createDirectory(scratch.resolve("files"));
        ReadersFiles.writeInto(readersFiles);
    }

    @TestFactory
    Stream<DynamicTest> pages() throws IOException {
        return DocsTest.files().stream().map(file -> dynamicTest(DocsTest.place(file, 1), () -> follow(file)));
    }

    private static void follow(Path file) throws IOException, InterruptedException {
        DocPage page = DocsTest.read(file);
        var shell = new ReadersShell(Files.createTempDirectory(scratch, page.name()), readersFiles, archives);
        List<Fence> fences = page.fences();
        for (int i = 0; i < fences.size(); i++) {
            Fence fence = fences.get(i);
            String place = DocsTest.place(file, fence.line());
            if (!fence.savedAs().isEmpty()) {
                save(shell, place, fence);
            } else if (fence.info().equals("sh")) {
                for (Path font : ReadersFiles.FONTS) {
                    assumeTrue(Files.exists(font) || !fence.text().contains("" + font.getFileName()), "No " + font);
                }
                String printed = shell.run(place, shell.prepare(fence.text()));
                if (i + 1 < fences.size() && fences.get(i + 1).info().equals("output")) {
                    assertThat(printed.lines().map(String::stripTrailing))
                            .as(place)
                            .containsSubsequence(
                                    fences.get(i + 1).text().lines().toList());
                }
            } else if (fence.info().equals("sh pi") && ON_THE_PRETEND_PI.contains(page.name())) {
                runOnPi(shell, place, fence.text());
            } else if (fence.info().startsWith("sh ")) {
                assertThat(fence.info()).as(place).isIn("sh pi", "sh checkout");
                shell.run(place, shell.prepare("bash -n '" + shell.save("commands.sh", fence.text()) + "'"));
                if (fence.text().contains("scp ")) {
                    shell.run(place, shell.prepare("mkdir pi; cp target/*.jar '" + Archives.PI_TAR + "' pi; cd pi"));
                }
            }
        }
    }

    private static void save(ReadersShell shell, String place, Fence fence) throws IOException, InterruptedException {
        Path saved = shell.save(fence.savedAs(), fence.text());
        if (fence.savedAs().endsWith(".service")) {
            assumeTrue(Files.exists(Path.of("/usr/bin/systemd-analyze")), "Install systemd to check " + place);
            // It only warns of a misspelt setting, so it must print nothing at all.
            assertThat(shell.run(place, shell.prepare("systemd-analyze verify '" + saved + "'")))
                    .as(place)
                    .isEmpty();
        }
    }

    private static void runOnPi(ReadersShell shell, String place, String commands)
            throws IOException, InterruptedException {
        var panel = Emulator.of(Modules.HD44780_20X4);
        try (var pi = new PretendPi(panel, "pcf8574:1:0x27,ok=5,up=6,down=13")) {
            ProcessBuilder onPi = pi.prepare(shell.prepare(commands));
            if (commands.contains("clock.jar") && commands.contains("java ")) {
                useTheClock(onPi.start(), pi, panel);
                assertThat(shell.printed()).as(place).isEmpty();
            } else {
                shell.run(place, onPi);
            }
        }
    }

    /** The tutorial's program: its button opens the menu, and a stop signal leaves its last picture. */
    private static void useTheClock(Process shell, PretendPi pi, CharacterEmulator panel) {
        try {
            Assertions.assertTimeoutPreemptively(Duration.ofMinutes(1), () -> {
                pi.await(() -> panel.text().get(3).matches("Alarm +off"));
                pi.setContact(5, true);
                Thread.sleep(150);
                pi.setContact(5, false);
                pi.await(() -> panel.text().toString().contains("Wake at"));
                shell.children().forEach(ProcessHandle::destroy);
                shell.waitFor();
                pi.settle();
            });
        } finally {
            shell.descendants().forEach(ProcessHandle::destroyForcibly);
        }
        assertThat(panel.text()).map(String::strip).contains("Clock stopped");
    }
}
