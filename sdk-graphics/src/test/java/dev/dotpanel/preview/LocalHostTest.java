package dev.dotpanel.preview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.dotpanel.asset.ImageFile;
import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.display.TextDisplay;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.input.Key;
import dev.dotpanel.render.Lag;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LocalHostTest {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String PICTURE = "█▄▄▄█ █";

    @TempDir
    Path folder;

    private static LocalHost host(Map<String, String> settings) {
        return new LocalHost(Settings.parse(name -> settings.getOrDefault(name, "")));
    }

    private static Process start(Map<String, String> environment, String... command) throws IOException {
        var builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.matches("DOTPANEL_.*|DISPLAY|NO_COLOR"));
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        builder.environment().putAll(environment);
        return builder.start();
    }

    private static void skipUnless(boolean possible, String what) {
        if (!possible) {
            System.err.println("SKIPPED: a test of the preview needs " + what);
            abort();
        }
    }

    @Test
    @Tag("process")
    void anApplicationWhoseOutputIsAPipePrintsThePictureOnce() throws Exception {
        Path png = folder.resolve("last.png");
        Process app = start(
                Map.of("DOTPANEL_SECONDS", "1.5"),
                JAVA,
                "-Djava.awt.headless=true",
                "-Ddotpanel.save=" + png,
                KeyEcho.class.getName());
        assertThat(new String(app.getInputStream().readAllBytes(), UTF_8))
                .containsOnlyOnce(PICTURE)
                .doesNotContain("\033", "dotpanel:");
        assertThat(app.waitFor()).isZero();
        assertThat(ImageFile.read(png).width()).isGreaterThan(300);
    }

    @ParameterizedTest
    @CsvSource({"'\033[A\n\177',key UP key OK key BACK", "q,''", "Ctrl+C,''"})
    @Tag("process")
    void theTerminalGivesKeysAndIsRestoredHoweverTheApplicationEnds(String typed, String keys) throws Exception {
        skipUnless(
                Files.isExecutable(Path.of("/usr/bin/script")) && Files.isDirectory(Path.of("/proc/self")),
                "util-linux's script");
        String shell = "trap : INT; stty -g; \"$JAVA\" " + KeyEcho.class.getName() + "; stty -g";
        Process app =
                start(Map.of("JAVA", JAVA, "TERM", "xterm", "SHELL", "/bin/sh"), "script", "-qc", shell, "/dev/null");
        try (BufferedReader out = app.inputReader(UTF_8)) {
            String modes = out.readLine();
            while (!out.readLine().contains("ready")) {
                assertThat(app.isAlive()).isTrue();
            }
            app.getOutputStream().write(typed.replace("Ctrl+C", "\003").getBytes(UTF_8));
            app.getOutputStream().flush();
            String rest = out.lines().collect(Collectors.joining("\n"));
            assertThat(rest).containsSubsequence("\033[r", PICTURE).endsWith("\n" + modes);
            assertThat(rest.replaceAll("(?s)(key \\w+)|.", "$1")
                            .replace("key", " key")
                            .strip())
                    .isEqualTo(keys);
        } finally {
            app.destroy();
        }
    }

    @Test
    @Tag("process")
    void aStopSignalEndsTheLoopAndBothItsGoodbyeAndAHooksPictureAreKept() throws Exception {
        Process app = start(
                Map.of("DOTPANEL_SAVE", "" + folder.resolve("run.gif")),
                JAVA,
                "-Djava.awt.headless=true",
                TwoClocks.class.getName());
        try (BufferedReader out = app.inputReader(UTF_8)) {
            while (!out.readLine().equals("ready")) {
                assertThat(app.isAlive()).isTrue();
            }
            app.toHandle().destroy();

            assertThat(out.lines().collect(Collectors.joining("\n", "", "\n")))
                    .containsSubsequence("finally", picture("goodbye"))
                    .contains("Display 2\n" + picture("hook"))
                    .doesNotContain("Exception");
        } finally {
            app.destroyForcibly();
        }
        assertThat(ImageFile.read(folder.resolve("run.gif")).toFrames()).isNotEmpty();
        assertThat(Files.readAllBytes(folder.resolve("run-2.gif"))).endsWith(0, ';');
    }

    private static String picture(String text) {
        var emulator = Emulator.of(Modules.hd44780(8, 1));
        TextDisplay.open(emulator).show(text);
        return TerminalPicture.of(emulator.module(), emulator.glass());
    }

    @Test
    void eachOpenDisplayTakesItsOwnConnectionAndGivesItBack() {
        LocalHost host =
                host(Map.of("connect", "emulated:pcf8574", "connect2", "emulated:parallel8", "connect3", "emulated"));
        assertThatThrownBy(() -> host.connect(Modules.G1216)).isInstanceOf(IllegalArgumentException.class);

        var first = host.connect(Modules.L1672);
        assertThat(first.backpack()).contains(Backpack.PCF8574);
        assertThat(host.connect(Modules.G1216).backpack()).isEmpty();
        TextDisplay.open(Modules.L1672, first).close();

        assertThat(host.connect(Modules.L1672).backpack()).isPresent();
    }

    @Test
    void aFilmGoesOnAfterItsEndForAShutdownHook() throws IOException {
        var preview = new Preview(Modules.G1216, 1, 1e6, () -> {}, () -> {});
        var viewer = new FileViewer(preview.panel, Modules.G1216.look(), Lag.NONE, folder.resolve("run.gif"));
        var display = GraphicDisplay.open(Modules.G1216, preview.panel.wiring());
        viewer.finish();

        display.draw(canvas -> canvas.fillRect(0, 0, 128, 64));
        viewer.finish();

        var frames = ImageFile.read(folder.resolve("run.gif")).crop(1, 1).toFrames();
        assertThat(frames.get(0)).hasToString(".\n");
        assertThat(frames).last().hasToString("#\n");
    }

    @Test
    void theWindowShowsThePanelGivesKeysAndEndsTheLoop() throws Exception {
        skipUnless(PanelWindow.isPossible(), "a desktop, or xvfb-run");
        LocalHost host = host(Map.of("lag", "off"));
        try (var first = TextDisplay.open(Modules.L1672, host.connect(Modules.L1672))) {
            first.show("The window outlives this display");
        }
        try (var display = GraphicDisplay.open(Modules.G1216, host.connect(Modules.G1216))) {
            display.draw(canvas -> canvas.fillRect(0, 0, 128, 64));
            List<Frame> frames =
                    Arrays.stream(Frame.getFrames()).filter(Frame::isShowing).toList();
            assertThat(frames).hasSize(1);
            Frame frame = frames.get(0);
            while (!isInkInTheMiddle(frame)) {
                assertThat(display.nextFrame(20)).isTrue();
            }
            assertThat(frame.getTitle()).startsWith("G1216");
            var enter = new KeyEvent(frame, KeyEvent.KEY_PRESSED, 0, 0, KeyEvent.VK_ENTER, '\n');
            EventQueue.invokeAndWait(() -> frame.getKeyListeners()[0].keyPressed(enter));
            assertThat(display.keys().pressed()).containsExactly(Key.OK);
            EventQueue.invokeLater(() -> frame.dispatchEvent(new WindowEvent(frame, WindowEvent.WINDOW_CLOSING)));
            assertThat(display.sleep(600_000)).isFalse();
        }
        assertThat(host.hasWindow()).isFalse();
        assertThat(host.isQuit()).isTrue();
    }

    private static boolean isInkInTheMiddle(Frame frame) {
        return CompletableFuture.supplyAsync(
                        () -> {
                            var image =
                                    new BufferedImage(frame.getWidth(), frame.getHeight(), BufferedImage.TYPE_INT_RGB);
                            frame.paint(image.createGraphics());
                            return Arrays.stream(image.getRGB(frame.getWidth() / 2, 200, 9, 9, null, 0, 9))
                                    .anyMatch(rgb -> (rgb & 0xFF) > (rgb >> 16 & 0xFF) + 40);
                        },
                        EventQueue::invokeLater)
                .join();
    }

    @Test
    void filmsEachOpenDisplayIntoAFileOfItsOwn() throws IOException {
        LocalHost host = host(Map.of("preview", "none", "save", "" + folder.resolve("run.gif")));
        var left = GraphicDisplay.open(Modules.G1216, host.connect(Modules.G1216));
        TextDisplay.open(Modules.L1672, host.connect(Modules.L1672)).show("Left open");
        left.draw(canvas -> canvas.fillRect(0, 0, 128, 64));
        left.close();
        assertThat(ImageFile.read(folder.resolve("run.gif")).crop(1, 1).toFrames())
                .last()
                .hasToString("#\n");
        host.release();
        assertThat(ImageFile.read(folder.resolve("run-2.gif")).toFrames()).isNotEmpty();
    }

    @Test
    void anApplicationThatNeverAsksIsStoppedByAnException() {
        LocalHost host = host(Map.of("preview", "none"));
        try (var lcd = TextDisplay.open(Modules.L1672, host.connect(Modules.L1672))) {
            host.stop();
            assertThatThrownBy(() -> {
                        while (true) {
                            lcd.show("On and on");
                            Thread.sleep(20);
                        }
                    })
                    .isInstanceOf(DeviceException.class)
                    .hasMessage("The preview was closed");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "preview,screen,'[window, terminal, log, none]'",
        "save,run.mp4,.png or .gif",
        "save,no/such/folder/run.gif,writable folder",
        "seconds,0,above 0",
        "lag,cold,degrees Celsius",
        "colors,pink,green"
    })
    void namesTheChoicesForABadSetting(String name, String value, String hint) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> host(Map.of(name, value)))
                .withMessageContainingAll(value, hint);
    }
}
