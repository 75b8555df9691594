package dev.dotpanel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The two shell scripts, in a checkout whose Maven and Java only say how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final Path ROOT = Path.of(System.getProperty("dotpanel.root"));

    @TempDir
    Path folder;

    private Path checkout;
    private Path source;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = Files.createDirectories(folder.resolve("my checkout"));
        source = write(checkout.resolve("sdk-core/src/main/A.java"), "");
        write(checkout.resolve("docs/page.md"), "");
        for (String script : List.of("dotpanel", "playground-web/src/archive/bin/dotpanel")) {
            write(checkout.resolve(script), Files.readString(ROOT.resolve(script)));
        }
        write(folder.resolve("bin/mvn"), """
                #!/bin/sh
                echo "$*" | grep -o 'web.skip=[a-z]*' >> ../builds
                echo "[INFO] chatter"
                if [ -e broken ]; then echo "[ERROR] A.java is broken"; exit 1; fi
                sleep 1
                out=playground-web/target/launcher/unpacked/dotpanel-1
                mkdir -p $out/lib && touch $out/lib/a.jar && cp -R playground-web/src/archive/bin $out/
                """);
        write(folder.resolve("bin/java"), "#!/bin/sh\nshift 4\nprintf '[%s]' \"$@\" \"${PWD##*/}\"\nexit 7\n");
        Files.createDirectory(folder.resolve("elsewhere"));
        Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../my checkout/dotpanel"));
    }

    private static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.setPosixFilePermissions(
                Files.writeString(file, text), PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    private Process launch(String command) throws IOException {
        var builder = new ProcessBuilder(folder.resolve("bin/link").toString(), command, "two words", "*")
                .directory(folder.resolve("elsewhere").toFile());
        builder.environment().keySet().removeAll(List.of("JAVA_HOME", "JAVA_OPTS"));
        builder.environment().merge("PATH", folder.resolve("bin") + File.pathSeparator, (path, bin) -> bin + path);
        return builder.start();
    }

    private void assertRuns(Process process, String command) throws InterruptedException {
        assertThat(process.getInputStream()).hasContent("[" + command + "][two words][*][elsewhere]");
        assertThat(process.waitFor()).isEqualTo(7);
    }

    private List<String> builds() throws IOException {
        return Files.readAllLines(folder.resolve("builds"));
    }

    @Test
    void buildsOnlyWhatIsStale() throws Exception {
        for (String command : List.of("modules", "replay", "serve", "export", "modules")) {
            assertRuns(launch(command), command);
        }
        assertThat(builds()).containsExactly("web.skip=true", "web.skip=false");

        Files.writeString(checkout.resolve("docs/page.md"), "changed");
        assertRuns(launch("modules"), "modules");
        assertThat(builds()).hasSize(2);

        Files.delete(source);
        assertRuns(launch("modules"), "modules");
        assertThat(builds()).hasSize(3);
    }

    @Test
    void severalAtOnceShareOneBuild() throws Exception {
        for (Process process : List.of(launch("modules"), launch("modules"), launch("modules"))) {
            assertRuns(process, "modules");
        }
        assertThat(builds()).hasSize(1);
    }

    @Test
    void aFailedBuildIsShownAndTriedAgain() throws Exception {
        write(checkout.resolve("broken"), "");
        Process failed = launch("modules");

        assertThat(failed.errorReader().lines()).contains("[ERROR] A.java is broken");
        assertThat(failed.getInputStream()).isEmpty();
        assertThat(failed.waitFor()).isEqualTo(2);

        Files.delete(checkout.resolve("broken"));
        assertRuns(launch("modules"), "modules");
    }

    @Test
    void theLockOfAKilledBuildIsTakenOver() throws Exception {
        Process gone = new ProcessBuilder("true").start();
        gone.waitFor();
        Path work = Files.createDirectories(checkout.resolve("playground-web/target/launcher"));
        Files.createSymbolicLink(work.resolve("lock"), Path.of(String.valueOf(gone.pid())));

        assertRuns(launch("modules"), "modules");
    }
}
