package dev.dotpanel.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.pi.PretendPi;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** DocsCommandsIT runs the other commands from these archives. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ArchivesIT {
    @TempDir
    static Path folder;

    private static Archives archives;

    @BeforeAll
    static void unpack() throws IOException, InterruptedException {
        archives = Archives.unpackInto(folder);
    }

    private static ProcessBuilder command(Path dotpanel, String... words) {
        var builder = new ProcessBuilder(new ArrayList<>(List.of(dotpanel.toString())));
        builder.command().addAll(List.of(words));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        return builder.directory(folder.toFile()).redirectErrorStream(true);
    }

    private static void assertEnds(Process process, int status, String printed) throws InterruptedException {
        assertThat(process.getInputStream()).asString(UTF_8).matches(printed);
        assertThat(process.waitFor()).isEqualTo(status);
    }

    @Test
    void theFullArchiveServesThePlayground() throws Exception {
        Process server = command(archives.full(), "serve", "--port", "0").start();
        try {
            String line = server.inputReader(UTF_8).readLine();
            var site = URI.create(line.substring(line.indexOf("http")));
            var answer = HttpClient.newHttpClient()
                    .send(
                            HttpRequest.newBuilder(site.resolve("/docs/tutorial.html"))
                                    .build(),
                            HttpResponse.BodyHandlers.ofString());
            assertThat(answer.body()).contains("desk clock");
        } finally {
            server.descendants().forEach(ProcessHandle::destroy);
            server.destroy();
            server.waitFor();
        }
    }

    @Test
    void thePiArchiveIsSmallAndSaysWhatItLacks() throws Exception {
        assertThat(Files.size(Archives.PI_TAR)).isLessThan(7_000_000);
        assertEnds(command(archives.pi(), "--version").start(), 0, "dotpanel " + Release.version() + "\n");
        assertEnds(command(archives.pi(), "serve").start(), 2, "dotpanel: .*no playground.*\n");
    }

    @Test
    void scriptsOwnARowEachOnAPi() throws Exception {
        var panel = Emulator.of(Modules.HD44780_20X4);
        try (var pi = new PretendPi(panel, "pcf8574:1:0x27")) {
            Process pipe = pi.prepare(show(1)).start();
            pipe.getOutputStream().write("first\n".getBytes(UTF_8));
            pipe.getOutputStream().flush();
            pi.await(() -> panel.text().get(0).startsWith("first"));

            var together = new ArrayList<Process>();
            for (int row = 2; row <= 4; row++) {
                together.add(pi.prepare(show(row, "row " + row)).start());
            }
            for (Process process : together) {
                assertEnds(process, 0, "");
            }
            pipe.getOutputStream().write("fires\n".getBytes(UTF_8));
            pipe.getOutputStream().close();
            assertEnds(pipe, 0, "");
            assertEnds(pi.prepare(show(4, "again")).start(), 0, "");
            pi.settle();
        }
        assertThat(panel.text()).map(String::strip).containsExactly("fires", "row 2", "row 3", "again");
        assertThat(folder.resolve("cache/dotpanel").toFile().list())
                .singleElement()
                .asString()
                .endsWith(".jsa");
    }

    private static ProcessBuilder show(int row, String... text) {
        var show = command(archives.pi(), "show", "--module", "HD44780-20x4", "--row", "" + row);
        show.command().addAll(List.of(text));
        return show;
    }
}
