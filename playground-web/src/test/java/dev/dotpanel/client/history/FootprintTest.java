package dev.dotpanel.client.history;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.client.family.Area;
import java.util.List;
import org.junit.jupiter.api.Test;

class FootprintTest {
    @Test
    void aRunOfBytesIsOneAreaOnEachChipThatTookIt() {
        assertThat(lastLine(Modules.G1216, "select all cmd BA 44 data 01 02 03"))
                .containsExactly(new Area(4, 16, 3, 8), new Area(68, 16, 3, 8));
    }

    @Test
    void theStartLineCanSplitAPageBetweenTopAndBottom() {
        assertThat(lastLine(Modules.G1216, "select left cmd C3 B8 40 data FF"))
                .containsExactly(new Area(0, 0, 1, 5), new Area(0, 61, 1, 3));
    }

    @Test
    void theG1213ShowsItsLowerPagesOnTheRight() {
        assertThat(lastLine(Modules.G1213, "cmd BD 42 data FF")).containsExactly(new Area(66, 8, 1, 8));
    }

    @Test
    void aCellMovesWithTheDisplayShift() {
        assertThat(lastLine(Modules.L1672, "cmd 38 0C 18 18 C5 \"A\"")).containsExactly(new Area(15, 8, 5, 8));
        assertThat(lastLine(Modules.L1672, "cmd 38 0C 18 80 \"A\"")).isEmpty();
    }

    @Test
    void aRowOfAGlyphShowsWhereverTheGlyphDoes() {
        assertThat(lastLine(Modules.L1672, "cmd 38 0C data 01 20 09\ncmd 4A data 1F"))
                .containsExactly(new Area(0, 2, 5, 1), new Area(10, 2, 5, 1));
    }

    private static List<Area> lastLine(LcdModule module, String script) {
        Frame frame = HistoryTest.run(module, script).latest();
        return frame.after().areasOf(frame.transfers());
    }
}
