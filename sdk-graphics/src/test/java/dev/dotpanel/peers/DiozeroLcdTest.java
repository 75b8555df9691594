package dev.dotpanel.peers;

import static org.assertj.core.api.Assertions.assertThat;

import com.diozero.devices.LcdInterface;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Finding;
import dev.dotpanel.emulator.Rule;
import org.junit.jupiter.api.Test;

/** The emulator as the judge of somebody else's driver. */
class DiozeroLcdTest {
    private final CharacterEmulator emulator = Emulator.of(Modules.L2034);

    @Test
    void diozerosDriverReachesTheGlass() {
        LcdInterface<?> lcd = DiozeroBackpack.open(emulator);
        DiozeroBackpack.sleep(1_000_000);
        lcd.setText(0, "Hello from").setText(3, "diozero");
        assertThat(emulator.text()).map(String::strip).containsExactly("Hello from", "", "", "diozero");
        assertThat(emulator.findings()).map(Finding::rule).doesNotContain(Rule.WRITE_WHILE_BUSY);
    }

    @Test
    void itsMillisecondAfterClearIsAFinding() {
        DiozeroBackpack.open(emulator).addText("Hello");
        assertThat(emulator.text().get(0)).startsWith("ello ");
        assertThat(emulator.findings())
                .filteredOn(finding -> finding.rule() == Rule.WRITE_WHILE_BUSY)
                .singleElement()
                .satisfies(finding -> {
                    // Its sleeps of 1 ms and twice 50 µs, and two transactions of 200 µs.
                    assertThat(finding.measuredNanos()).hasValue(1_500_000);
                    assertThat(finding.requiredNanos()).hasValue(1_520_000);
                });
    }
}
