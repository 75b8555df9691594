package dev.dotpanel.client.history;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.bus.Pin;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.client.history.Waveform.Lane;
import dev.dotpanel.client.history.Waveform.Span;
import dev.dotpanel.emulator.Emulator;
import org.junit.jupiter.api.Test;

class WaveformTest {
    @Test
    void showsEachWireAroundThePulse() {
        var history = new History(Emulator.of(Modules.G1216));
        int left = Pin.RST.mask() | Pin.CS2.mask();
        history.emulator().drive(9_800, left | 0x3F);
        history.emulator().drive(10_000, left | 0x3F | Pin.E.mask());
        history.emulator().drive(10_500, left | 0x3F);
        history.emulator().drive(10_600, left | 0xB8);
        history.endFrame();

        Waveform waveform = of(history);

        assertThat(waveform.lanes()).extracting(Lane::name).containsExactly("CS1", "CS2", "RS", "RW", "E", "D7-0");
        assertThat(waveform.lanes().get(4).spans())
                .containsExactly(new Span(-250, 0, 0), new Span(0, 500, 1), new Span(500, 750, 0));
        assertThat(waveform.lanes().get(5).spans())
                .containsExactly(new Span(-250, -200, 0), new Span(-200, 600, 0x3F), new Span(600, 750, 0xB8));
    }

    @Test
    void aByteOnFourWiresIsTwoNibbles() {
        Lane data =
                of(HistoryTest.run(Modules.L1672, "nibble 2\ndata 4B")).lanes().get(3);

        assertThat(data.name()).isEqualTo("D7-4");
        assertThat(data.spans()).extracting(Span::value).containsSequence(0x4, 0xB);
    }

    private static Waveform of(History history) {
        return Waveform.of(history.latest(), history.latest().transfers().get(0));
    }
}
