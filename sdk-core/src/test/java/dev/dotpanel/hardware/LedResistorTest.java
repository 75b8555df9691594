package dev.dotpanel.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LedResistorTest {
    @ParameterizedTest
    @CsvSource({"4.1, 50, 18, 18", "4.1, 100, 9, 9.1", "4.1, 90, 10, 10", "3.7, 50, 26, 27"})
    void givesTheDatasheetsOwnSums(double forwardVolts, double milliamps, double minimum, double standard) {
        LedResistor resistor = LedResistor.of(5, forwardVolts, milliamps);
        assertThat(resistor.minimumOhms()).isCloseTo(minimum, within(1e-9));
        assertThat(resistor.standardOhms()).isEqualTo(standard);
    }

    @ParameterizedTest
    @CsvSource({"5, 70, 30, 0.075", "5, 25, 15, 0.096", "5, -20, 13, 0.093", "12, 70, 180, 0.401"})
    void keepsTheG1216WithinItsCurrentAtTheLowestForwardVoltage(
            double volts, double celsius, double ohms, double watts) {
        LedResistor resistor = LedResistor.forG1216(volts, celsius);
        assertThat(resistor.standardOhms()).isEqualTo(ohms);
        assertThat(resistor.watts()).isCloseTo(watts, within(0.001));
    }

    @Test
    void belowRoomTemperatureTheForwardVoltageRises() {
        assertThat(LedResistor.forG1216(5, -20).minimumOhms()).isCloseTo((5 - 3.9) / 0.090, within(1e-9));
    }

    @Test
    void takesItsLimitsAndRefusesWhatNoResistorSuits() {
        assertThat(LedResistor.of(5, 4, 0.1).standardOhms()).isEqualTo(10_000);
        assertThat(LedResistor.of(1000, 500, 10_000).standardOhms()).isEqualTo(51);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LedResistor.of(5, 0, 20))
                .withMessageContaining("above 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LedResistor.of(3.3, 3.3, 20))
                .withMessageContaining("does not suit");
    }

    @Test
    void refusesWhatTheManualDoesNotCover() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LedResistor.forG1216(5, 85))
                .withMessageContaining("70 °C");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LedResistor.forG1216(3.3, 70))
                .withMessageContaining("3.5 V");
    }
}
