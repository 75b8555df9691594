import static dev.dotpanel.input.Key.BACK;
import static dev.dotpanel.input.Key.DOWN;
import static dev.dotpanel.input.Key.OK;
import static dev.dotpanel.input.Key.RIGHT;
import static dev.dotpanel.input.Key.UP;
import static dev.dotpanel.testing.PanelAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.bus.Backlight;
import dev.dotpanel.font.Fonts;
import dev.dotpanel.testing.SketchRun;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThermostatTest {
    @Test
    void theDashboardShowsTheRoomAndTheTarget() {
        try (var run = SketchRun.start(Thermostat::main)) {
            assertThat(run).containsText("Living room").containsText("20.3°", Fonts.NUMERALS);
            run.press(UP, UP, UP, DOWN);
            assertThat(run)
                    .containsText("22.0°C", Fonts.SEIKO_8X8.proportional())
                    .containsText("Heating")
                    .writesAtMost(600, () -> run.advance(Duration.ofSeconds(5)))
                    .hasNoFindings();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"G1216", "L2034"})
    void theSameKeysWorkTheSameMenuOnBothFamilies(String module) {
        try (var run = SketchRun.start(Thermostat::main, module)) {
            run.press(OK, DOWN, OK, DOWN, OK); // Mode: Off
            run.press(DOWN, DOWN, OK, DOWN, OK, UP, OK); // Advanced, Backlight: OFF
            run.press(BACK, BACK, RIGHT).advance(Duration.ofMinutes(2));
            assertThat(run).containsText("Room 12.0°C").containsText("Off").hasNoFindings();
            assertThat(run.emulator().glass().backlight()).isEqualTo(Backlight.OFF);
        }
    }

    @Test
    void theMenuOnTwentyByFour() {
        try (var run = SketchRun.start(Thermostat::main, "L2034")) {
            run.press(OK, OK, UP);
            assertThat(run).showsText("""
                    |Settings         1/4|
                    |→Target     [21.5°C]|
                    | Mode           Heat|
                    | Eco, by 2°      Off|
                    """);
            run.press(OK, BACK);
            assertThat(run).containsText("Set 21.5°C");
        }
    }

    @Test
    void itHoldsTheRoomNearItsTarget() {
        var thermostat = new Thermostat();
        thermostat.mode.set("Cool");
        thermostat.target.set(24.0);
        for (int step = 0; step < 1000; step++) {
            thermostat.control();
            if (step > 200) {
                assertThat(thermostat.room).isBetween(22.5, 25.5);
            }
        }
    }
}
