package dev.dotpanel.trace;

import static dev.dotpanel.trace.Recordings.trace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModuleGuessTest {
    @ParameterizedTest
    @CsvSource({
        "HD44780-8x1, parallel4",
        "HD44780-16x4, parallel8",
        "HD44780-24x2, parallel4",
        "HD44780-40x2, parallel4",
        "HD44780-20x4, pcf8574",
        "HD44780-40x4, pcf8574",
        "G1216, parallel8",
        "SG12864I3C1GY6N, parallel8",
        "KS0108-128x64, mcp23017-graphic",
        "KS0108-128x64:cs=0/1, parallel8",
        "KS0108-192x64:cs=00/10/01, parallel8",
        "KS0108-256x64, parallel8"
    })
    void theTrafficTellsTheModule(String name, String wiring) throws IOException {
        LcdModule module = Modules.named(name);
        Trace trace = trace(anonymous(module, wiring));
        assertThat(trace.namesModule()).isFalse();
        assertThat(trace.module()).isEqualTo(module);
        assertThat(trace.replay(Emulator.of(module))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "38 0C 01 data 48 69 | HD44780-8x2",
                "38 0C D4 data 48*20 | HD44780-20x4",
                "3F C0 B8 40 data FF | KS0108-128x64",
                "select 3 3F B8 40 data FF | KS0108-192x64",
                "E1: 38 0C E2: 38 0C data 48 | HD44780-40x4"
            })
    void soDoesAScript(String script, String name) throws IOException {
        assertThat(trace(script).module().name()).isEqualTo(name);
    }

    @Test
    void ourOwnRecordingNamesItsModule() throws IOException {
        LcdModule module = Modules.named("L2034:A02");
        Trace trace = trace(Programs.recording(module, "parallel4"));
        assertThat(trace.namesModule()).isTrue();
        assertThat(trace.module()).isEqualTo(module);
    }

    @Test
    void readsTheNameAsItIsStored() throws IOException {
        assertThat(trace("$comment dotpanel-module L1671 $end\n" + Recordings.vcd())
                        .module())
                .isEqualTo(Modules.L1671);
        assertThat(trace("$comment dotpanel-module L9 $end\n" + Recordings.vcd())
                        .module())
                .isEqualTo(Recordings.MODULE);
    }

    @ParameterizedTest
    @CsvSource({
        "HD44780-20x4, L1672",
        "HD44780-40x4, L4052",
        "G1216, KS0108-128x64",
        "SG12864I3C1GY6N, KS0108-128x64",
        "KS0108-192x64, G1216",
        "G1216, L1672"
    })
    void aModuleThatDoesNotFitIsToldWhichWould(String right, String given) throws IOException {
        assertThat(trace(anonymous(Modules.named(right), "parallel8")).replay(Emulator.of(Modules.named(given))))
                .contains("The traffic does not fit the " + given + ". It fits the " + right + ".");
    }

    @Test
    void soIsOneThatLacksWires() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> trace(Recordings.vcd()).replay(Emulator.of(Modules.G1216)))
                .withMessageContaining("(the traffic fits the HD44780-8x2)");
    }

    private static String anonymous(LcdModule module, String wiring) {
        return Programs.recording(module, wiring).replace(VcdHeader.MODULE, "");
    }
}
