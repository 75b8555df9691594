package dev.dotpanel.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dotpanel.catalog.Modules;
import dev.dotpanel.driver.CharacterDriver;
import dev.dotpanel.driver.GraphicDriver;
import dev.dotpanel.input.Key;
import dev.dotpanel.instruction.Wires;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares the bytes on the I2C bus with ones worked out from each board's pin map, with no twin involved. */
class BackpackTest {
    /** A bus on which transactions take no time unless told to. */
    private static final class Bus extends VirtualPort implements I2cPort {
        final List<String> transactions = new ArrayList<>();
        final List<Long> starts = new ArrayList<>();
        long stall;
        OptionalInt hertz = OptionalInt.empty();

        @Override
        public OptionalInt clockHertz() {
            return hertz;
        }

        @Override
        public void write(byte[] bytes, int length) {
            transactions.add(HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes, 0, length));
            starts.add(now);
            now += stall;
        }

        @Override
        public int read() {
            return 0;
        }

        String last() {
            return transactions.get(transactions.size() - 1);
        }
    }

    private final Bus bus = new Bus();

    /** The letter A is 41: RS first, then E high and low for the 4 and for the 1, with the backlight on. */
    @ParameterizedTest
    @CsvSource({
        "pcf8574, 49 4D 49 1D 19",
        "lcm1602, 41 45 41 15 11",
        "mjkdz, 44 54 44 51 41",
        "lcdxio, 14 54 14 51 11",
        "adafruit-292, 09 A2 A6 A2 8E 8A",
        "wide-hk, 09 54 D4 54 D1 51",
        "jeelabs, 09 94 D4 94 D1 91",
        "adafruit-rgb-plate, 19 84 A4 84 B0 90",
        "aip31068, 40 41"
    })
    void aCharacterOnEachBoard(String board, String bytes) {
        CharacterDriver.open(Modules.L1672, Wiring.backpack(Backpack.named(board), bus))
                .write('A');

        assertThat(bus.last()).isEqualTo(bytes);
    }

    @Test
    void aControlByteComesBeforeEachInstructionAndEachRunOfData() {
        var driver = CharacterDriver.open(Modules.L1672, Wiring.backpack(Backpack.AIP31068, bus));
        bus.transactions.clear();
        driver.batch(() -> {
            driver.setDdAddress(1);
            driver.write('A');
            driver.write('B');
            driver.setDdAddress(2);
            driver.clear();
            driver.write('C');
        });

        assertThat(bus.transactions).containsExactly("80 81 40 41 42", "80 82 80 01", "40 43");
    }

    @Test
    void aDarkFrameEndsWithAMarkAndTheNextPutsRsBackBeforeE() {
        var driver = CharacterDriver.open(Modules.L1672, Wiring.pcf8574(bus));
        driver.backlight(Backlight.OFF);
        driver.write('A');
        assertThat(bus.last()).isEqualTo("41 45 41 15 11 B0");
        driver.write('A');
        assertThat(bus.last()).isEqualTo("11 45 41 15 11 B0");

        bus.transactions.clear();
        driver.batch(() -> {});
        assertThat(bus.transactions).isEmpty();
    }

    @Test
    void aPortsOwnClockLimitsTheLengthOfAWrite() {
        bus.hertz = OptionalInt.of(10_000);
        Wiring wiring = Wiring.backpack(Backpack.AIP31068, bus);
        var driver = CharacterDriver.open(Modules.L1672, wiring);
        bus.transactions.clear();
        driver.batch(() -> "A".repeat(300).chars().forEach(driver::write));

        // With the address that is 277 bytes of 0.9 ms each.
        assertThat(bus.transactions).map(bytes -> bytes.length() / 3 + 1).containsExactly(276, 26);
        assertThat(bus.transactions).allMatch(bytes -> bytes.startsWith("40 41"));

        bus.hertz = OptionalInt.of(0);
        assertThatThrownBy(() -> Wiring.pcf8574(bus)).hasMessageContaining("above 0 Hz");
    }

    @Test
    void eachChipKnowsItsAddresses() {
        assertThat(addresses(Backpack.Chip.PCF8574)).hasSize(16).contains(0x20, 0x27, 0x38, 0x3F);
        assertThat(addresses(Backpack.Chip.MCP23017)).hasSize(8).contains(0x20, 0x27);
        assertThat(addresses(Backpack.Chip.AIP31068)).containsExactly(0x3E);
        assertThat(addresses(Backpack.Chip.HC595)).isEmpty();
    }

    private static List<Integer> addresses(Backpack.Chip chip) {
        return IntStream.range(-300, 600).filter(chip::canHaveAddress).boxed().toList();
    }

    @Test
    void aGraphicByteGoesAsPairsForPortsAAndB() {
        var driver = GraphicDriver.open(Modules.KS0108_128X64, Wiring.backpack(Backpack.MCP23017_GRAPHIC, bus));
        driver.select(1);
        driver.write(0xA5);

        assertThat(bus.transactions).startsWith("05 00", "0A 20");
        assertThat(bus.last()).isEqualTo("12 A5 D1 A5 D5 A5 D1");
    }

    @Test
    void theFirstByteToAPcf8574LowersOnlyE() {
        CharacterDriver.open(Modules.L1672, Wiring.pcf8574(bus));

        assertThat(bus.transactions.get(0)).startsWith("FB ");
    }

    @Test
    void aWaitIsCountedFromTheEndOfATransactionThatRanLate() {
        var driver = CharacterDriver.open(Modules.L1672, Wiring.pcf8574(bus));
        bus.stall = 30_000_000;
        driver.clear();
        long ended = bus.now;
        driver.write('A');

        // Start, address and the bytes before E rises are 28 clocks; Clear takes 2.17 ms at 190 kHz.
        int padding = bus.last().split(" ", -1).length - 5;
        long rise = bus.starts.get(bus.starts.size() - 1) + 280_000 + padding * 90_000L;
        assertThat(rise - ended).isGreaterThan(2_160_000);
    }

    @Test
    void aLongFrameIsCutAtLinuxsLimit() {
        var driver = CharacterDriver.open(Modules.L1672, Wiring.backpack(Backpack.PCF8574.withSpeed(400_000), bus));
        bus.transactions.clear();
        driver.batch(() -> "A".repeat(2000).chars().forEach(driver::write));

        assertThat(bus.transactions)
                .map(bytes -> bytes.length() / 3 + 1)
                .hasSize(2)
                .startsWith(8192);
    }

    @Test
    void onASlowBusNoTransactionLastsOverAQuarterOfASecond() {
        var driver = CharacterDriver.open(Modules.L1672, Wiring.backpack(Backpack.PCF8574.withSpeed(10_000), bus));
        driver.batch(() -> "A".repeat(1000).chars().forEach(driver::write));

        assertThat(bus.transactions).map(bytes -> (bytes.length() / 3 + 2) * 9).allMatch(clocks -> clocks <= 2500);
    }

    @Test
    void aBitUsedTwiceIsRefused() {
        assertThatThrownBy(() -> Backpack.PCF8574.with(Pin.E2, 3))
                .hasMessage("Bit 3 is used twice: for BACKLIGHT and for E2");
        assertThatThrownBy(() -> Backpack.PCF8574.with(Pin.E2, 8)).hasMessageContaining("bits 0 to 7");
        assertThat(Backpack.PCF8574.without(Pin.BACKLIGHT).with(Pin.E2, 3).bit(Pin.E2))
                .isEqualTo(3);
    }

    /** The registers are the MCP23008's datasheet's. */
    @Test
    void anMcpGetsItsPullUpsAndItsLevelsBeforeAnyPinBecomesAnOutput() {
        Backpack board = Backpack.ADAFRUIT_292.withButton(Key.OK, 0);
        Wiring.backpack(board, bus).pins().restore();

        assertThat(bus.transactions).containsExactly("05 20", "01 00", "06 01", "09 81", "00 01");
    }

    @Test
    void theInternalMasksAgreeWithThePins() {
        assertThat(List.of(Pin.RS, Pin.RW, Pin.E, Pin.E2, Pin.CS1, Pin.RST))
                .map(Pin::mask)
                .containsExactly(Wires.RS, Wires.RW, Wires.E, Wires.E2, 1 << Wires.SELECT_SHIFT, Wires.RST);
        assertThat(Backlight.ON.levels()).isEqualTo(Wires.LIGHTS);
    }
}
