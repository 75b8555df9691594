import static dev.dotpanel.input.Key.BACK;
import static dev.dotpanel.input.Key.DOWN;
import static dev.dotpanel.input.Key.OK;
import static dev.dotpanel.input.Key.RIGHT;
import static dev.dotpanel.input.Key.UP;
import static dev.dotpanel.testing.PanelAssert.assertThat;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.testing.SketchRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The three whole applications, with the same keys and the same words on both families. */
class ApplicationsTest {
    private static final Path EXAMPLES =
            Path.of(System.getProperty("dotpanel.root"), "playground-web/src/examples/java");

    @ParameterizedTest
    @ValueSource(strings = {"G1216", "L2034"})
    void theMusicPlayerPlaysBrowsesAndSleeps(String module) {
        try (var run = SketchRun.start(MusicPlayer::main, module)) {
            assertThat(run).containsText("Clair de lune").containsText("1:24").containsText("5:05");
            assertThat(run.press(UP, UP)).containsText("Volume").containsText("44");
            assertThat(run.advance(ofSeconds(2)).press(RIGHT, UP)).containsText("5000");
            assertThat(run.press(UP, OK).advance(ofSeconds(2)))
                    .containsText("Erik Satie")
                    .containsText("0:02");

            // Paused, it sends nothing. The press that wakes it does not start the music.
            assertThat(run.press(OK)).writesAtMost(0, () -> run.advance(ofSeconds(58)));
            run.advance(ofSeconds(3));
            assertThat(run.press(OK).advance(ofSeconds(3))).containsText("0:02");
            assertThat(run.hold(OK, ofSeconds(1))).containsText("Library").hasNoFindings();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"G1216", "L2034"})
    void thePrinterIsWorkedWithOneEncoder(String module) {
        try (var run = SketchRun.start(PrinterPanel::main, module)) {
            assertThat(run).containsText("/200°C");
            assertThat(run.press(OK, OK).turn(5).press(OK)).containsText("/205°C");
            assertThat(run.turn(1).press(OK).turn(80, ofSeconds(3)).press(OK)).containsText("24000 rpm");
            assertThat(run.turn(1).press(OK, OK, OK).turn(-2).press(OK)).containsText("****");
            assertThat(run.turn(1).press(OK)).containsText("printer.local");
            assertThat(run.press(OK).turn(1).press(OK)).containsText("Stop the print?");
            assertThat(run.turn(1).press(OK)).containsText("/0°C").containsText("Start print");
            assertThat(run.turn(1).press(OK).turn(1).press(OK).turn(-1).press(OK))
                    .containsText("-0.025 mm");
            assertThat(run.hold(OK, ofSeconds(1)).press(BACK))
                    .containsText("300")
                    .hasNoFindings();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"G1216", "L2034"})
    void theMonitorHasThreePagesASecondDisplayAndALastWord(String module) {
        var run = SketchRun.start(ServerMonitor::main, module);
        try (run) {
            run.advance(ofSeconds(3));
            assertThat(run.emulators().get(1)).containsText("Up         124 s");
            assertThat(run.emulators().get(0)).containsText("CPU").containsText("RAM");
            assertThat(run.press(DOWN).emulators().get(0)).containsText("81%");
            assertThat(run.press(OK).emulators().get(0)).containsText("OK      nginx up");
        }
        run.emulators()
                .forEach(panel -> assertThat(panel).containsText("Goodbye").hasNoFindings());
    }

    @Test
    void eachIsAPageOfCodeAndEveryExampleFitsTheEditor() throws IOException {
        for (String name : new String[] {"MusicPlayer", "PrinterPanel", "ServerMonitor"}) {
            assertThat(Files.readAllLines(EXAMPLES.resolve(name + ".java"))).hasSizeLessThanOrEqualTo(90);
        }
        try (var files = Files.newDirectoryStream(EXAMPLES)) {
            for (Path file : files) {
                assertThat(Files.readAllLines(file))
                        .as("%s", file)
                        .filteredOn(line -> line.length() > 100)
                        .isEmpty();
            }
        }
    }
}
