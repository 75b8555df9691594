package dev.dotpanel.pi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole programs on diozero's and Pi4J's real code, down to the system calls. */
@Tag("process")
@Timeout(60)
class NativeLibrariesTest {
    private static final String GPIO = "gpio:rs=25,e=24,d4=23,d5=17,d6=18,d7=22";
    private static final String PI4J = "pi4j|slf4j-api|jna|jsch";

    private final CharacterEmulator panel = Emulator.of(Modules.HD44780_16X2);

    @ParameterizedTest
    @ValueSource(strings = {"aip31068", "74hc595:data=10,clock=11,latch=8"})
    void writes(String connection) throws Exception {
        try (var pi = new PretendPi(panel, connection);
                var program = PiProcess.withDiozero(pi, "hello")) {
            assertThat(program.finish()).isEmpty();
        }
        assertHello();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pcf8574:1:0x3F,speed=400k,reads", GPIO + ",rw=4,polling"})
    void readsBack(String connection) throws Exception {
        try (var pi = new PretendPi(panel, connection);
                var program = PiProcess.withDiozero(pi, "verify")) {
            assertThat(program.finish()).isEqualTo("true");
        }
        assertHello();
    }

    @Test
    void aWiringMadeInCodeGoesByLinuxsClock() throws Exception {
        panel.setOscillator(190_000);
        try (var pi = new PretendPi(panel, "pcf8574,speed=400k");
                var program = PiProcess.withDiozero(pi, "inCode")) {
            assertThat(program.finish()).isEmpty();
        }
        assertHello();
    }

    @Test
    void drawsOnAGraphicModuleWithoutAWordOnFilesThatTheBoardLacks() throws Exception {
        var graphic = Emulator.of(Modules.G1216);
        graphic.setOscillator(150_000);
        try (var pi = new PretendPi(graphic, GPIO + ",d0=5,d1=6,d2=12,d3=13,cs1=19,cs2=20,rst=21")) {
            pi.remove("proc/device-tree/model");
            try (var program = PiProcess.withDiozero(pi, "graphic")) {
                assertThat(program.finish()).isEmpty();
            }
        }
        assertThat(graphic.glass().rows()).startsWith("#".repeat(128)).endsWith("#".repeat(128));
        assertThat(graphic.glass().rows().subList(1, 63)).containsOnly("#" + ".".repeat(126) + "#");
        assertThat(graphic.findings()).isEmpty();
    }

    @Test
    void takesButtonsAndTheEncoderByEdgesAndEndsWithoutClosing() throws Exception {
        try (var pi = new PretendPi(panel, "pcf8574,ok=5,back=6,encoder=12/13");
                var program = PiProcess.withDiozero(pi, "keys")) {
            pi.await(shows("Keys "));
            awaitRest(pi);
            pi.setContact(5, true);
            pi.await(shows("Keys O "));
            pi.setContact(5, false);
            for (int step = 0; step < 4; step++) {
                awaitRest(pi);
                long before = pi.gpioReads();
                pi.setContact(12 + step % 2, step < 2);
                pi.await(() -> pi.gpioReads() > before + 8);
            }
            pi.await(shows("Keys O D "));
            pi.setContact(6, true);
            assertThat(program.finish()).isEmpty();
        }
    }

    /** Returns once no pin has been read for 50 ms, in which polling would read some hundreds. */
    private static void awaitRest(PretendPi pi) throws InterruptedException {
        for (long reads = -1; reads != pi.gpioReads(); Thread.sleep(50)) {
            reads = pi.gpioReads();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"diozero|tinylog", PI4J})
    void reportsAWriteThatFailsAndMendsThePicture(String libraries) throws Exception {
        try (var pi = new PretendPi(panel, "pcf8574");
                var program = PiProcess.start(pi, libraries, "survive", "-Dslf4j.internal.verbosity=ERROR")) {
            pi.await(() -> shows("Ready").getAsBoolean() || !program.process().isAlive());
            pi.failNextWrite();
            program.process().getOutputStream().close();
            assertThat(program.finish())
                    .startsWith("Writing to 0x27 on /dev/i2c-1 failed")
                    .hasLineCount(1);
        }
        assertThat(panel.text()).containsExactly("Hello           ", "from the Pi     ");
    }

    @RepeatedTest(20)
    void aStopSignalLeavesTheLastPicture(RepetitionInfo repetition) throws Exception {
        int run = repetition.getCurrentRepetition();
        try (var pi = new PretendPi(panel, run % 5 == 0 ? GPIO + ",ok=5" : "pcf8574");
                var program = PiProcess.withDiozero(pi, "untilStopped")) {
            pi.await(shows("Running"));
            Thread.sleep(3L * run); // so that the signal comes at every point of a frame
            program.process().toHandle().destroy();
            assertThat(program.finish()).isEmpty();
            assertThat(program.process().exitValue()).isEqualTo(128 + 15);
        }
        assertThat(panel.text()).containsExactly("Goodbye         ", " ".repeat(16));
        assertThat(panel.findings()).isEmpty();
    }

    @Test
    void aStopSignalWaitsForTheLastPictureOnAProviderOfTheUsersChoice() throws Exception {
        String provider = "-Ddiozero.devicefactory=com.diozero.internal.provider.builtin.DefaultDeviceFactory";
        try (var pi = new PretendPi(panel, "pcf8574");
                var program = PiProcess.withDiozero(pi, "untilStopped", provider)) {
            pi.await(shows("Running"));
            program.process().toHandle().destroy();
            program.finish();
        }
        assertThat(panel.text().get(0)).startsWith("Goodbye");
    }

    /** Nothing requires diozero there, so Java does not load it. */
    @Test
    void findsDiozeroOnTheModulePath() throws Exception {
        String modules = PiProcess.path("sdk-core|sdk-graphics|diozero|tinylog");
        try (var pi = new PretendPi(panel, "pcf8574,ok=5");
                var program =
                        PiProcess.start(pi, "none", "hello", "-p", modules, "--add-modules=dev.dotpanel.graphics")) {
            assertThat(program.finish()).isEmpty();
        }
        assertHello();
    }

    private BooleanSupplier shows(String start) {
        return () -> panel.text().get(0).startsWith(start);
    }

    private void assertHello() {
        assertThat(panel.text()).containsExactly("Hello           ", "from the Pi     ");
        assertThat(panel.findings()).isEmpty();
    }
}
