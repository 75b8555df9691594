package dev.dotpanel.trace;

import static dev.dotpanel.trace.Recordings.HI;
import static dev.dotpanel.trace.Recordings.MODULE;
import static dev.dotpanel.trace.Recordings.firstRow;
import static dev.dotpanel.trace.Recordings.trace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Finding;
import dev.dotpanel.emulator.Rule;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BackpackReplayTest {
    private final StringBuilder vcd = new StringBuilder(
            "$timescale 1us $end $var wire 1 c SCL $end $var wire 1 d SDA $end $enddefinitions $end #0 zc zd\n");
    private long micros = 50_000;

    @Test
    void findsTheDisplayAmongOtherDevices() throws IOException {
        var random = new Random(1);
        transaction(0x3C, true, random.ints(1100, 0, 256).toArray());
        transaction(0x20, true, 0x04, 0x00, 0x04, 0x00, 0x04, 0x00);
        transaction(0x27, false, 0x00);
        initialise(0x26);
        print(0x26, 'H');
        transaction(0x68, true, 0x0D, 0x09, 0x0D, 0x09);
        transaction(0x26, false, 0x0D, 0x09);
        print(0x26, 'i');
        var emulator = Emulator.of(MODULE);
        assertThat(trace(vcd.toString()).replay(emulator))
                .containsExactly("Read as the backpack pcf8574 at 0x26, ignoring 0x20, 0x3C.");
        assertThat(emulator.text().get(0)).isEqualTo(HI);
        assertThat(emulator.findings()).isEmpty();
    }

    @Test
    void takesTheAddressAndTheBoardAsTold() throws IOException {
        initialise(0x27);
        initialise(0x50);
        print(0x27, 'A');
        print(0x50, 'B');
        assertThat(firstRow(trace(vcd.toString()))).startsWith("A ");
        assertThat(firstRow(trace(vcd.toString()).address(0x50))).startsWith("B ");
        assertThat(firstRow(trace(vcd.toString()).backpack(Backpack.MJKDZ))).doesNotContain("A");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> firstRow(trace(vcd.toString()).address(0x3F)))
                .withMessageContainingAll("0x3F", "0x27, 0x50");
    }

    @Test
    void wiresThatChangeInOneByteChangeTogetherAtAnySampleRate() throws IOException {
        initialise(0x27);
        transaction(0x27, true, 0x4D, 0x49, 0x1D, 0x19);
        assertThat(Recordings.replayed(trace(vcd.toString())).findings())
                .map(Finding::rule)
                .containsExactly(Rule.ADDRESS_SETUP);
    }

    @Test
    void knowsAControllerThatSpeaksI2cFromAnExpanderAtTheSameAddress() throws IOException {
        for (int pair : new int[] {0x8028, 0x800C, 0x8001, 0x4048, 0x4069}) {
            transaction(0x3E, true, pair >> 8, pair & 0xFF);
            micros += 3000;
        }
        var emulator = Emulator.of(MODULE);
        assertThat(trace(vcd.toString()).replay(emulator)).contains("Read as the backpack aip31068 at 0x3E.");
        assertThat(emulator.text().get(0)).isEqualTo(HI);
        assertThat(emulator.findings()).isEmpty();
    }

    @Test
    void anExpanderAtThatAddressIsStillAnExpander() throws IOException {
        initialise(0x3E);
        print(0x3E, 'H');
        print(0x3E, 'i');
        assertThat(firstRow(trace(vcd.toString()))).isEqualTo(HI);
    }

    @Test
    void anMcpWhoseSetUpWasMissedIsTakenToHaveOutputs() throws IOException {
        for (int nibble : new int[] {3, 3, 3, 2, 2, 8, 0, 0xC, 0x14, 0x18, 0x16, 0x19}) {
            int pins = 0x80 | (nibble & 0xF) << 3 | (nibble >> 4) << 1;
            transaction(0x20, true, 0x09, pins, pins | 4, pins);
            micros += 5000;
        }
        assertThat(firstRow(trace(vcd.toString()))).isEqualTo(HI);
    }

    @Test
    void saysSoWhenNobodyAnswers() {
        transaction(0x27, false, 0x08);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> firstRow(trace(vcd.toString())))
                .withMessageContaining("no I2C device answers");
    }

    private void initialise(int address) {
        for (int nibble : new int[] {3, 3, 3, 2, 2, 8, 0, 0xC, 0, 1}) {
            transaction(address, true, nibble << 4 | 8, nibble << 4 | 0xC, nibble << 4 | 8);
            micros += 5000;
        }
    }

    private void print(int address, char c) {
        for (int bits : new int[] {c & 0xF0, c << 4 & 0xF0}) {
            transaction(address, true, bits | 9, bits | 0xD, bits | 9);
        }
    }

    /** Open-drain wires, sampled so slowly that SDA changes together with the fall of SCL. */
    private void transaction(int address, boolean acknowledged, int... bytes) {
        step("0d");
        send(address << 1, acknowledged);
        for (int value : bytes) {
            send(value, acknowledged);
        }
        step("0c 0d");
        step("zc");
        step("zd");
    }

    private void send(int value, boolean acknowledged) {
        for (int bit = 8; bit >= 0; bit--) {
            step(((value << 1 | (acknowledged ? 0 : 1)) >> bit & 1) == 0 ? "0c 0d" : "0c zd");
            step("zc");
        }
    }

    private void step(String changes) {
        micros += 5;
        vcd.append('#').append(micros).append(' ').append(changes).append('\n');
    }
}
