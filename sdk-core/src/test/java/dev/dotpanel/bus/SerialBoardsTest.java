package dev.dotpanel.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.dotpanel.catalog.Modules;
import dev.dotpanel.driver.CharacterDriver;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Expander;
import dev.dotpanel.emulator.Finding;
import dev.dotpanel.emulator.Rule;
import dev.dotpanel.input.Key;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The 74HC595's driver and both boards' twins, each against its protocol and not against the other. */
class SerialBoardsTest {
    private final CharacterEmulator panel = Emulator.of(Modules.L1672);

    private static final class Wires extends VirtualPort implements ShiftPort {
        final StringBuilder seen = new StringBuilder();
        final List<Long> gaps = new ArrayList<>();
        int levels;
        long written;
        boolean flushed;
        boolean closed;

        @Override
        public void write(int next) {
            int rises = next & ~levels & (CLOCK | LATCH);
            assertThat(rises == 0 || ((next ^ levels) & DATA) == 0)
                    .as("data is steady at a rise")
                    .isTrue();
            seen.append(rises == CLOCK ? "" + (next & DATA) : rises == LATCH ? " " : "");
            gaps.add(now - written);
            written = now;
            levels = next;
        }

        @Override
        public void flush() {
            flushed = true;
        }

        @Override
        public void close() {
            closed = true;
        }
    }

    /** From the highest bit: backlight, D4, D5, D6, D7, E, RS, nothing. The letter A is 41. */
    @Test
    void aCharacterIsShiftedOutAsAdafruitsBoardWantsIt() {
        var wires = new Wires();
        try (var driver = CharacterDriver.open(Modules.L1672, Wiring.shiftRegister(Backpack.ADAFRUIT_292_SPI, wires))) {
            wires.seen.setLength(0);
            driver.write('A');
        }
        assertThat(wires.seen).hasToString("10010010 10010110 10010010 11000110 11000010 ");
        assertThat(wires.gaps).allMatch(nanos -> nanos >= 125);
        assertThat(wires.flushed && wires.closed).isTrue();
    }

    @Test
    void theShiftRegistersOutputsChangeOnlyAtTheLatch() {
        Expander board = panel.expander(Backpack.ADAFRUIT_292_SPI);
        board.shift(1000, 0);
        for (char bit : "10000010".toCharArray()) {
            board.shift(panel.nanos() + 1000, bit - '0');
            board.shift(panel.nanos() + 1000, (bit - '0') | ShiftPort.CLOCK);
        }
        assertThat(panel.glass().backlight()).isEqualTo(Backlight.OFF);
        board.shift(panel.nanos() + 1000, 0);
        board.shift(panel.nanos() + 1000, ShiftPort.LATCH | ShiftPort.CLOCK);
        assertThat(panel.glass().backlight()).isEqualTo(Backlight.ON);
    }

    @Test
    void theControlByteSaysWhatFollows() {
        I2cPort port = panel.i2c(Backpack.AIP31068);
        send(port, 0x80, 0x28); // 4 bits, as the Grove library asks
        send(port, 0x00, 0x0C, 0x06);
        send(port, 0xC0, 'H', 0x80, 0xC1, 0x40, 'i', 0x40, '!');
        assertThat(panel.text()).map(String::stripTrailing).containsExactly("H", " i@!");
        assertThat(panel.findings()).isEmpty();

        send(port, 0x4D, 'x', 'y');
        assertThat(panel.text().get(1)).startsWith(" i@! ");
        assertThat(panel.findings()).map(Finding::rule).containsExactly(Rule.UNDEFINED_INSTRUCTION);
    }

    @Test
    void aRunOfDataAt400KilohertzIsTooFastForTheController() {
        I2cPort port = panel.i2c(Backpack.AIP31068.withSpeed(400_000));
        send(port, 0x80, 0x38);
        send(port, 0x40, 'a', 'b');
        assertThat(panel.findings()).map(Finding::rule).contains(Rule.WRITE_WHILE_BUSY);
    }

    @Test
    void whatTheseChipsCannotDoIsRefused() {
        Backpack shift = Backpack.ADAFRUIT_292_SPI;
        for (Backpack board : List.of(shift.with(Pin.RW, 0), shift.withButton(Key.OK, 0))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Wiring.shiftRegister(board, new Wires()))
                    .withMessageContaining("cannot read");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Wiring.shiftRegister(Backpack.PCF8574, new Wires()))
                .withMessage("The backpack pcf8574 has no shift register");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Backpack.AIP31068.with(Pin.BACKLIGHT, 12))
                .withMessage("The AIP31068 has no pins to choose, so none for BACKLIGHT");
    }

    private static void send(I2cPort port, int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        port.waitUntil(port.nanos() + 50_000_000);
        port.write(bytes, bytes.length);
    }
}
