package dev.dotpanel.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.dotpanel.catalog.Modules;
import dev.dotpanel.driver.CharacterDriver;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Expander;
import dev.dotpanel.input.Key;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Boards that a user describes, or finds in another program's state. */
class OwnBackpackTest {
    private final CharacterEmulator panel = Emulator.of(Modules.L1672);

    @Test
    void changingOnePinOrTheSpeedKeepsTheRest() {
        Backpack plate = Backpack.ADAFRUIT_RGB_PLATE;
        Backpack changed = plate.without(Pin.GREEN).withSpeed(400_000);

        assertThat(changed.bit(Pin.GREEN)).isNegative();
        assertThat(changed.isInverted(Pin.GREEN)).isFalse();
        assertThat(changed.isInverted(Pin.BLUE)).isTrue();
        assertThat(changed.bit(Key.OK)).isZero();
        assertThat(changed.withInverted(Pin.GREEN, 7).isInverted(Pin.GREEN)).isTrue();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> changed.withButton(Key.BACK, changed.bit(Pin.RS)))
                .withMessageContainingAll("used twice", "RS", "BACK");
    }

    @Test
    void aButtonOnASpareBitOfAPcf8574IsRead() {
        Backpack board = Backpack.PCF8574.without(Pin.RW).withButton(Key.OK, 1);
        Expander expander = panel.expander(board);
        Wiring wiring = Wiring.backpack(board, expander.port());
        CharacterDriver.open(Modules.L1672, wiring).write('a');

        assertThat(wiring.readButtons()).isEmpty();
        expander.setButton(Key.OK, true);
        assertThat(wiring.readButtons()).containsExactly(Key.OK);
    }

    @Test
    void aBoardWithNoButtonsPressesNone() {
        assertThat(Wiring.backpack(Backpack.AIP31068, panel.i2c(Backpack.AIP31068))
                        .readButtons())
                .isEmpty();
    }

    @Test
    void aPlateWhoseInputsWereLeftInvertedPressesNoButton() {
        Backpack plate = Backpack.ADAFRUIT_RGB_PLATE;
        I2cPort port = panel.i2c(plate);
        port.write(new byte[] {0x02, (byte) 0xFF}, 2); // IPOLA
        Wiring wiring = Wiring.backpack(plate, port);
        CharacterDriver.open(Modules.L1672, wiring);

        assertThat(wiring.readButtons()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {10_000, 10_000_000})
    void aControllersClockMayBeAtItsLimitsAndNoFurther(int hertz) {
        assertThat(panel.wiring().withOscillator(hertz).oscillator()).hasValue(hertz);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> panel.wiring().withOscillator(hertz == 10_000 ? hertz - 1 : hertz + 1))
                .withMessageContaining("10000 to 10000000 Hz");
    }
}
