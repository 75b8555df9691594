package dev.dotpanel.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.dotpanel.docs.DocPage.Fence;
import dev.dotpanel.release.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows each page as a reader would: saves the files that it says to save, and runs its {@code sh} blocks in order. An
 * {@code output} block after one holds lines that it must print. {@code sh pi} needs hardware, and {@code sh checkout}
 * builds or serves this checkout, which a build cannot do to itself.
 */
@DisabledOnOs(OS.WINDOWS)
class DocsCommandsTest {
    private static final Pattern VERSION = Pattern.compile(
            "(?<=dotpanel-|Dotpanel |sdk-graphics:|sdk-graphics</artifactId>\\s{1,9}<version>)\\d+\\.\\d+\\.\\d+");

    @TempDir
    static Path scratch;

    @TestFactory
    Stream<DynamicTest> pages() throws IOException {
        Path readersFiles = Files.createDirectory(scratch.resolve("files"));
        ReadersFiles.writeInto(readersFiles);
        return DocsTest.files().stream()
                .map(file -> dynamicTest(DocsTest.place(file, 1), () -> follow(file, readersFiles)));
    }

    private static void follow(Path file, Path readersFiles) throws IOException, InterruptedException {
        DocPage page = DocsTest.read(file);
        var shell = new ReadersShell(Files.createTempDirectory(scratch, page.name()), readersFiles);
        List<Fence> fences = page.fences();
        for (int i = 0; i < fences.size(); i++) {
            Fence fence = fences.get(i);
            String place = DocsTest.place(file, fence.line());
            if (!fence.savedAs().isEmpty()) {
                Path saved = shell.save(fence.savedAs(), fence.text());
                if (fence.savedAs().endsWith(".service")) {
                    verifyUnit(shell, place, saved);
                }
            } else if (fence.info().equals("sh")) {
                for (Path font : ReadersFiles.FONTS) {
                    assumeTrue(Files.exists(font) || !fence.text().contains("" + font.getFileName()), "No " + font);
                }
                String printed = shell.run(place, fence.text(), Map.of());
                if (i + 1 < fences.size() && fences.get(i + 1).info().equals("output")) {
                    assertThat(printed.lines().map(String::stripTrailing))
                            .as(place)
                            .containsSubsequence(
                                    fences.get(i + 1).text().lines().toList());
                }
            } else if (fence.info().startsWith("sh ")) {
                assertThat(fence.info()).as(place).isIn("sh pi", "sh checkout");
                shell.save("commands.sh", fence.text());
                shell.run(place, "bash -n commands.sh", Map.of());
            }
        }
    }

    /** systemd-analyze only warns of a misspelt setting, so it must print nothing at all. */
    private static void verifyUnit(ReadersShell shell, String place, Path unit)
            throws IOException, InterruptedException {
        assumeTrue(Files.exists(Path.of("/usr/bin/systemd-analyze")), "Install systemd to check " + place);
        assertThat(shell.run(place, "systemd-analyze verify '" + unit + "'", Map.of()))
                .as(place)
                .isEmpty();
    }

    @Test
    void aJavaFileToSaveIsWhole() throws IOException {
        for (Path file : DocsTest.files()) {
            for (Fence fence : DocsTest.read(file).fences()) {
                if (fence.savedAs().endsWith(".java")) {
                    assertThat(fence.text())
                            .as(DocsTest.place(file, fence.line()))
                            .contains("import ", "class " + fence.savedAs().replaceAll(".*/|\\.java", ""));
                }
            }
        }
    }

    @Test
    void theDocsNameTheVersionOfThePom() throws IOException {
        for (Path file : DocsTest.files()) {
            String current = VERSION.matcher(Files.readString(file)).replaceAll(Release.version());
            if (Boolean.getBoolean("docs.accept")) {
                Files.writeString(file, current);
            }
            assertThat(Files.readString(file))
                    .as("%s; -Ddocs.accept writes it", file)
                    .isEqualTo(current);
        }
    }
}
