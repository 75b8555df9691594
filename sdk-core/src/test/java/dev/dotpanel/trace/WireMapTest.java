package dev.dotpanel.trace;

import static dev.dotpanel.trace.Recordings.HI;
import static dev.dotpanel.trace.Recordings.MODULE;
import static dev.dotpanel.trace.Recordings.firstRow;
import static dev.dotpanel.trace.Recordings.replayed;
import static dev.dotpanel.trace.Recordings.trace;
import static dev.dotpanel.trace.Recordings.vcd;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WireMapTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "rs,en,db4,db5,db6,db7",
                "D/I,Enable,DB 4,DB 5,DB 6,DB 7",
                "DI,E1,data4,data5,data6,data7",
                "LCD_RS,LCD_EN,LCD_D4,LCD_D5,LCD_D6,LCD_D7",
                "o_lcd_rs,lcd_e_o,lcd_db[4],lcd_db[5],lcd_db [6],lcd_db [7]",
                "A0,E,D0,D1,D2,D3",
                "RS,E,D4,D5,D6,D7,enable,SCL,SDA,reset"
            })
    void knowsTheUsualNames(String names) throws IOException {
        assertThat(firstRow(trace(vcd(names.split(",", -1))))).isEqualTo(HI);
    }

    @Test
    void takesAnAnalysersChannelsAsTold() throws IOException {
        Trace shifted = trace(vcd("D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7"))
                .pin("rs", "d0")
                .pin("EN", "D1")
                .pin("D4", "D2")
                .pin("D5", "D3")
                .pin("D6", "D4")
                .pin("DB7", "D5");
        assertThat(firstRow(shifted)).isEqualTo(HI);
        Trace withSpares = trace(vcd("D0", "D1", "D4", "D5", "D6", "D7", "D2", "D3"));
        assertThat(firstRow(withSpares.pin("RS", "D0").pin("E", "D1"))).isEqualTo(HI);
        Trace spaced = trace(vcd("Channel 0", "E", "D4", "D5", "D6", "D7", "RW"));
        assertThat(firstRow(spaced.pin("RS", "channel 0").pin("RW", "low"))).isEqualTo(HI);
    }

    @ParameterizedTest
    @ValueSource(strings = {"port[11:8]", "top.PORT [11:8]", "port[8:11]"})
    void takesPartOfAVector(String bus) throws IOException {
        String text = vcd("RS", "E", "port[8]", "port[9]", "port[10]", "port[11]", "port[12]");
        assertThat(firstRow(trace(text).pin("D", bus))).isEqualTo(HI);
        refuses(trace(text).pin("D", "port[10:8]"), "no vector 'port[10:8]' of 4 or 8 bits");
    }

    @Test
    void remarksOnARecordingThatWritesNothing() throws IOException {
        assertThat(trace(vcd()).pin("E", "low").replay(Emulator.of(MODULE)))
                .singleElement()
                .asString()
                .startsWith("Nothing is written");
        assertThat(trace("cmd (38 0C)").replay(Emulator.of(MODULE))).containsExactly("The script writes nothing.");
    }

    @Test
    void offersWhatItCanGuessWhenSomeAreMissing() throws IOException {
        Trace trace = trace(vcd("di", "strobe", "csa", "csb", "nRST", "R/W"));
        assertThat(trace.wires()).containsExactly("di", "strobe", "csa", "csb", "nRST", "R/W");
        assertThat(trace.mapping(Modules.G1216))
                .isEqualTo(Map.of("RS", "di", "CS1", "csa", "CS2", "csb", "RST", "nRST", "RW", "R/W"));
        assertThat(trace(vcd("CS0", "CS1")).mapping(Modules.G1216)).isEqualTo(Map.of("CS1", "CS0", "CS2", "CS1"));
        assertThat(Trace.pins(Modules.L4044))
                .startsWith("RS", "RW", "E", "E2", "D0")
                .endsWith("D7", "SCL", "SDA", "SER", "SRCLK", "RCLK");
    }

    @Test
    void namesWhatIsMissingAndTheChoices() throws IOException {
        refuses(trace(vcd("RS", "strobe", "D4", "D5")), "no wire for D6, D7, E,", "--pin D6=", "RS, strobe, D4");
        refuses(trace(vcd()).parallel(8), "no wire for D0, D1, D2, D3");
        refuses(trace(vcd()).pin("RS", "A9"), "no wire 'A9'", "RS, E, D4");
        refuses(trace(vcd()).pin("CS1", "E"), "no pin 'CS1'", "RS, RW, E, D0");
        refuses(trace(vcd("RS", "EN", "enable")), "E could be any of top.EN, top.enable");
        refuses(trace(vcd("SCL", "ch1")), "no wire for SDA");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> trace(vcd()).replay(Emulator.of(Modules.L4044)))
                .withMessageContaining("no wire for E2, which the L4044 needs");
    }

    @Test
    void aRefusedMappingCanBePutRight() throws IOException {
        Trace trace = trace(vcd("RS", "strobe", "D4", "D5", "D6", "D7"));
        refuses(trace.pin("E", "none"), "no wire for E");
        assertThat(trace.pin("E", "top.strobe").mapping(MODULE)).containsEntry("E", "strobe");
        assertThat(firstRow(trace)).isEqualTo(HI);
    }

    private static void refuses(Trace trace, String... words) {
        assertThatIllegalArgumentException().isThrownBy(() -> replayed(trace)).withMessageContainingAll(words);
    }
}
