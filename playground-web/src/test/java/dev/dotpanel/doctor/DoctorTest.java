package dev.dotpanel.doctor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.hardware.Board;
import dev.dotpanel.hardware.Connection;
import dev.dotpanel.wires.NeededWires;
import java.io.BufferedReader;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DoctorTest {
    private final CharacterEmulator panel = Emulator.of(Modules.L1672);
    private final StringWriter printed = new StringWriter();
    private final PrintWriter out = new PrintWriter(printed);

    static List<Backpack> presets() {
        return NeededWires.backpacks(Modules.L1672);
    }

    /** The field reports of a backlight that blinks while no text appears. */
    @ParameterizedTest
    @MethodSource("presets")
    void findsTheBackpackThatFits(Backpack fitted) {
        boolean onI2c = fitted.chip().isOnI2c();
        String place = !onI2c ? ":data=1,clock=2,latch=3" : fitted.chip().canHaveAddress(0x20) ? ":1:0x20" : ":1:0x3E";
        var doctor = new Doctor(out, board(fitted + place), Witness.of(panel, out));
        assertThat(doctor.examine(Modules.L1672, onI2c ? "pcf8574" : fitted + place, true))
                .isTrue();
        assertThat(printed.toString()).contains("This fits: --module L1672 --connect " + fitted + place);
        assertThat(panel.text()).containsExactly("1 ROM¥ ghijklmn1", "2abcdefghijklmn2");
    }

    @Test
    void asksAPersonAboutEachPreset() {
        assertThat(asking("n\n\nYes\n").examine(Modules.L1672, "pcf8574:1:0x27,speed=400k", true))
                .isTrue();
        assertThat(printed.toString())
                .containsSubsequence(
                        "pcf8574:1:0x27,speed=400k: do you see the test card",
                        "lcm1602",
                        "mjkdz",
                        "This fits: ",
                        "mjkdz")
                .doesNotContain("lcdxio");
        assertThat(asking("n\n".repeat(20)).examine(Modules.L1672, "pcf8574", true))
                .isFalse();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> asking("").examine(Modules.L1672, "pcf8574", true))
                .withMessageContaining("standard input");
    }

    @Test
    void aCardThatDoesNotReadBackIsAFault() {
        assertThat(asking("").examine(Modules.L1672, "pcf8574,reads", false)).isFalse();
        assertThat(printed.toString()).contains("does not read back");
    }

    @Test
    void writesToNoUnusualAddressOnAGuess() {
        var doctor = new Doctor(out, board("pcf8574:1:0x3C"), Witness.of(panel, out));
        assertThatExceptionOfType(DeviceException.class)
                .isThrownBy(() -> doctor.examine(Modules.L1672, "pcf8574", false))
                .withMessageContaining("pcf8574:1:0x3C");
        assertThat(panel.writes()).isZero();
    }

    @Test
    void namesTheBoardThatIsSoldAtTheAddressThatAnswers() {
        var doctor = new Doctor(out, board("aip31068"), Witness.of(panel, out));
        assertThatExceptionOfType(DeviceException.class)
                .isThrownBy(() -> doctor.examine(Modules.L1672, "pcf8574", false))
                .withMessageEndingWith("--connect aip31068:1:0x3E");
        assertThat(doctor.examine(Modules.L1672, "aip31068", false)).isTrue();
    }

    @Test
    void tellsTheThreeRomsApart() {
        asking("").examine(Modules.L1672, "mjkdz", false);
        assertThat(printed.toString().replaceAll(" +", " "))
                .contains(
                        "¥ after ROM The ROM is A00: use --module L1672.",
                        "\\ after ROM The ROM is A02: use --module L1672:A02.",
                        "¢ after ROM The ROM is CYRILLIC: use --module L1672:CYRILLIC.");
        assertThat(Advice.SYMPTOMS).contains("Wrong characters   No level shifter");
    }

    private Doctor asking(String answers) {
        return new Doctor(
                out, board("mjkdz:1:0x27"), Witness.person(new BufferedReader(new StringReader(answers)), out));
    }

    private Board board(String fitted) {
        return Connection.parse(fitted).emulatedBoard(panel);
    }
}
