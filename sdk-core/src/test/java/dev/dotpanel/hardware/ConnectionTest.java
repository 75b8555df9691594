package dev.dotpanel.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.Pin;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.BusTiming;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConnectionTest {
    @Test
    void writesOnlyUnlessTold() {
        Wiring wiring = Connection.parse("emulated").open(Modules.L2034);
        assertThat(wiring.dataBits()).isEqualTo(4);
        assertThat(wiring.reads()).isFalse();
        assertThat(Connection.parse("emulated").open(Modules.G1216).dataBits()).isEqualTo(8);
    }

    @Test
    void takesEveryOptionInAnyCase() {
        Wiring wiring = Connection.parse(
                        " Emulated:MJKDZ:1:0X20, Speed=400kHz, RS=5, R/W=6, polling, oscillator=150k, stretch=2")
                .open(Modules.L2034);
        Backpack backpack = wiring.backpack().orElseThrow();
        assertThat(backpack.speed()).isEqualTo(400_000);
        assertThat(backpack.bit(Pin.RS)).isEqualTo(5);
        assertThat(backpack.bit(Pin.RW)).isEqualTo(6);
        assertThat(backpack.bit(Pin.E)).isEqualTo(4);
        assertThat(wiring.polls()).isTrue();
        assertThat(wiring.oscillator()).hasValue(150_000);
        assertThat(wiring.timing()).hasValue(BusTiming.KS0066_3V.times(2));
    }

    @Test
    void diozeroIsTheLibraryUnlessTheStringNamesPi4j() {
        assertThat(Connection.parse("pcf8574").localBoard()).isInstanceOf(DiozeroBoard.class);
        assertThat(Connection.parse("pcf8574,library=diozero").localBoard()).isInstanceOf(DiozeroBoard.class);
        assertThat(Connection.parse("pcf8574,library=pi4j").localBoard()).isInstanceOf(Pi4jBoard.class);
        assertThat(Board.hasClass("com.example.NoSuchLibrary")).isFalse();
        assertThat(Connection.parse("pcf8574:1:0x27")).hasToString("pcf8574:1:0x27");
    }

    @Test
    void aShiftRegistersGpioCannotAlsoBeAButton() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Connection.parse("74hc595:data=10,clock=11,latch=8,ok=11"))
                .withMessageContainingAll("GPIO 11", "twice");
    }

    @Test
    void gpioPinsKnowWhichWiresTheyHaveAndPassOnPauses() {
        var panel = Emulator.of(Modules.L1672);
        var connection = Connection.parse("gpio:rs=25,e=24,d4=23,d5=17,d6=18,d7=22");
        var pins =
                connection.open(Modules.L1672, connection.emulatedBoard(panel)).pins();

        assertThat(pins.has(Pin.RS)).isTrue();
        assertThat(pins.has(Pin.RW)).isFalse();
        assertThat(pins.idleUntil(5_000_000)).isTrue();
        assertThat(panel.nanos()).isEqualTo(5_000_000);
    }

    @Test
    void runsAnActionOnceTheConnectionIsFreeAgain() {
        int[] runs = {0};
        Wiring wiring = Connection.parse("emulated:74hc595").open(Modules.L2034, () -> runs[0]++);
        assertThat(runs).containsExactly(0);
        wiring.port().close();
        assertThat(runs).containsExactly(1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Connection.parse("pcf8574").open(Modules.G1216, () -> runs[0]++));
        assertThat(runs).containsExactly(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            L2034 | ''                                   | The choices are parallel8, parallel4, gpio, pcf8574
            L2034 | pcf8575:1:0x27                       | "pcf8575"
            L2034 | pcf8574:1:27                         | such as 0x27
            L2034 | pcf8574:1:0x270                      | such as 0x27
            L2034 | pcf8574:0x27                         | pcf8574:1:0x27
            L2034 | pcf8574,fast                         | Unknown option "fast"
            L2034 | pcf8574,speed=fast                   | such as 400k
            L2034 | pcf8574,library=wiringpi             | diozero or pi4j
            L2034 | pcf8574,rs=2                         | Bit 2 is used twice
            L2034 | pcf8574,e=none                       | no bit for E
            L2034 | jeelabs,reads                        | needs RW
            G1216 | pcf8574                              | no bit for D0, D1, D2, D3, CS1, CS2
            G1216 | emulated:parallel4                   | no 4-bit mode
            L2034 | gpio:rs=1,e=2,d4=3,d5=4,d6=5         | needs a GPIO for D7
            L2034 | gpio:rs=1,e=2,en=3                   | gives en twice
            L2034 | gpio:rs=1,e=1                        | GPIO 1 is used twice: for RS and for E
            L2034 | gpio:rs=1,encoder=2/1                | GPIO 1 is used twice
            L2034 | 74hc595:data=1,clock=2               | a GPIO for latch
            L2034 | 74hc595:data=1,clock=2,latch=3,ok=2  | GPIO 2 is used twice
            L2034 | emulated:74hc595,speed=400k          | no backpack on I2C
            L2034 | pcf8574,latch=3                      | are options of a 74hc595
            L2034 | aip31068,polling                     | needs RW
            L4044 | aip31068                             | no bit for E2
            L2034 | gpio:rs=1,speed=400k                 | no backpack
            L2034 | parallel8:rs=1,e=2,d4=3,d5=4,d6=5,d7=6 | parallel8 needs D0 to D3
            """)
    void refusesBeforeTouchingAnyHardware(String module, String text, String words) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Connection.parse(text).open(Modules.named(module)))
                .withMessageContaining(words);
    }
}
