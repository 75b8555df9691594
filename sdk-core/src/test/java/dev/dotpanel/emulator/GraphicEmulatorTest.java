package dev.dotpanel.emulator;

import static dev.dotpanel.instruction.Wires.IDLE;
import static dev.dotpanel.instruction.Wires.RST;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.bus.Pin;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.Modules;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphicEmulatorTest {
    // Seiko's selects are active low: raising one leaves the other half selected.
    private static final int LEFT = Pin.CS2.mask();
    private static final int RIGHT = Pin.CS1.mask();

    private final GraphicEmulator lcd = Emulator.of(Modules.G1216);
    private final Probe host = new Probe(lcd);

    private static void clear(Probe probe) {
        probe.instructions(0x3F, 0x40);
        for (int page = 7; page >= 0; page--) {
            probe.instructions(0xB8 + page).data(new int[64]);
        }
    }

    private static List<String> lit(Emulator emulator) {
        Glass glass = emulator.glass();
        var dots = new ArrayList<String>();
        for (int x = 0; x < glass.width(); x++) {
            for (int y = 0; y < glass.height(); y++) {
                if (glass.isOn(x, y)) {
                    dots.add(x + "," + y);
                }
            }
        }
        return dots;
    }

    @Test
    void ramHoldsJunkUntilItIsCleared() {
        assertThat(lit(lcd)).isEmpty();
        host.instructions(0x3F);
        assertThat(lit(lcd).size()).isBetween(3500, 4700);

        clear(host);
        assertThat(lit(lcd)).isEmpty();
    }

    @Test
    void theColumnWrapsAndThePageStays() {
        clear(host);
        host.selects = RIGHT;
        host.instructions(0xBA, 0x7F).data(0x01, 0x80);

        assertThat(lit(lcd)).containsExactly("64,23", "127,16");
    }

    @Test
    void eachControllerHasItsOwnStartLine() {
        clear(host);
        host.data(0x01).selects = LEFT;
        host.instructions(0xC3);

        assertThat(lit(lcd)).containsExactly("0,61", "64,0");
    }

    @ParameterizedTest
    @CsvSource({
        "G1216, 2, 0",
        "G1216, 1, 64",
        "KS0108-128x64, 1, 0",
        "KS0108-128x64, 2, 64",
        "SG12864I3C1GY6N, 2, 0",
        "SG12864I3C1GY6N, 1, 64",
        "KS0108-192x64, 6, 0",
        "KS0108-192x64, 5, 64",
        "KS0108-192x64, 3, 128",
        "KS0108-192x64:cs=00/10/01, 1, 64",
        "KS0108-192x64:cs=00/10/01, 2, 128",
        "G1216:strips=2/1m, 2, 127"
    })
    void selectsReachTheirStripOfGlass(String name, int levels, int x) {
        GraphicEmulator emulator = Emulator.of((GraphicModule) Modules.named(name));
        var probe = new Probe(emulator);
        probe.selects = levels * Pin.CS1.mask();
        clear(probe);
        probe.data(0x01);

        assertThat(lit(emulator)).containsExactly(x + ",0");
    }

    @Test
    void theG1213FoldsItsLowerPagesToTheRight() {
        GraphicEmulator folded = Emulator.of(Modules.G1213);
        var probe = new Probe(folded);
        clear(probe);

        probe.instructions(0xBC).data(0x01);
        assertThat(lit(folded)).containsExactly("64,0");
        probe.instructions(0xC1);
        assertThat(lit(folded)).containsExactly("0,31");
    }

    @Test
    void aReadReturnsWhatThePreviousReadLoaded() {
        host.instructions(0x3F).selects = LEFT;
        host.data(1, 2, 3).instructions(0x40).read();

        assertThat(new int[] {host.read(), host.read()}).containsExactly(1, 2);
        assertThat(lcd.controller(0).column()).isEqualTo(3);
        assertThat(host.rules()).isEmpty();
    }

    @Test
    void settingTheAddressAgainAfterTheDummyReadIsFine() {
        host.instructions(0x3F).selects = LEFT;
        host.data(7).instructions(0x40).read();

        assertThat(host.instructions(0x40).read()).isEqualTo(7);
        assertThat(host.instructions(0x40).data(8).rules()).isEmpty();
    }

    @Test
    void anInstructionThatLeavesTheAddressAloneKeepsTheDummyReadGood() {
        host.instructions(0x3F).selects = LEFT;
        host.data(7).instructions(0x40).read();

        assertThat(host.instructions(0xC1, 0x3F).read()).isEqualTo(7);
        assertThat(host.rules()).isEmpty();
    }

    @Test
    void aReadModifyWriteWithNoDummyReadIsAFinding() {
        host.instructions(0x3F).selects = LEFT;
        host.instructions(0x45).read();

        assertThat(host.instructions(0x45).data(1).rules()).containsExactly(Rule.STALE_READ);
    }

    @Test
    void statusShowsBusyForThreeClocksOnTheChipThatWasWritten() {
        host.selects = LEFT;
        assertThat(host.status()).isEqualTo(0x20);
        host.pause = 13_952;
        assertThat(host.instructions(0x3F).status()).isEqualTo(0x80);
        host.pause = 13_953;
        assertThat(host.instructions(0x3F).status()).isZero();

        host.pause = 0;
        host.instructions(0x3F).selects = RIGHT;
        assertThat(host.status()).isEqualTo(0x20);
    }

    @Test
    void resetSwitchesOffAndRefusesAllButStatus() {
        host.instructions(0x3F, 0xC5).selects = LEFT;
        int inReset = (IDLE & ~RST) | LEFT;
        long now = 100_000_000;
        lcd.drive(now, inReset | Pin.RW.mask());
        lcd.drive(now + 1000, inReset | Pin.RW.mask() | Pin.E.mask());
        assertThat(lcd.output()).isEqualTo(0x30);
        lcd.drive(now + 2000, inReset | Pin.RW.mask());
        lcd.drive(now + 3000, inReset | 0x3F);
        lcd.drive(now + 4000, inReset | 0x3F | Pin.E.mask());
        lcd.drive(now + 5000, inReset | 0x3F);

        assertThat(lcd.controller(0).displayOn()).isFalse();
        assertThat(lcd.controller(1).startLine()).isZero();
        assertThat(host.rules()).containsExactlyInAnyOrder(Rule.WRITE_IN_RESET, Rule.DISPLAY_OFF);
    }

    @Test
    void aResetMustLastAMicrosecond() {
        lcd.drive(1000, IDLE & ~RST);
        lcd.drive(2000, IDLE);
        assertThat(host.rules()).isEmpty();

        lcd.drive(3000, IDLE & ~RST);
        lcd.drive(3999, IDLE);
        assertThat(host.rules()).containsExactly(Rule.SHORT_RESET);
    }

    @Test
    void misuseIsNamed() {
        host.instructions(0x3F, 0x80).status();

        assertThat(host.rules()).containsExactly(Rule.UNDEFINED_INSTRUCTION, Rule.BUS_CONTENTION);
        assertThat(lcd.findings().get(0).message()).contains("chip 1, code 80");
    }

    @Test
    void aListenerHearsEachTransferWithItsAddresses() {
        var heard = new ArrayList<Transfer>();
        lcd.onTransfer(heard::add);
        host.instructions(0xB9).selects = RIGHT;
        host.data(0xA5);

        assertThat(heard).map(Transfer::toString).containsExactly("Set page 1", "Write A5");
        assertThat(heard.get(1).reached(0)).isFalse();
        assertThat(heard.get(1).address(1)).isEqualTo(64);
        assertThat(lcd.writes()).isEqualTo(2);
    }
}
