package dev.dotpanel.client.bitmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.client.history.History;
import org.junit.jupiter.api.Test;

class GridTest {
    @Test
    void aQuickStrokeLeavesNoGapAndStopsAtTheEdge() {
        assertThat(Grid.parse(".").resized(5, 3).withLine(0, 0, 6, 3, true).rows())
                .isEqualTo("""
                #....
                .##..
                ...##
                """);
    }

    @Test
    void resizesAndInverts() {
        assertThat(Grid.parse("#o\n.#").resized(3, 1).inverted().rows()).isEqualTo(".##\n");
        assertThat(Grid.parse("#").resized(0, 1000))
                .extracting(Grid::width, Grid::height)
                .containsExactly(1, 64);
    }

    @Test
    void refusesWhatNoPanelHolds() {
        for (String rows : new String[] {"", "#".repeat(193), "#\n".repeat(65)}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Grid.parse(rows))
                    .withMessageContaining("192x64");
        }
    }

    @Test
    void everyModuleShowsItWithNoFinding() {
        Grid glyph = Grid.parse("#...#\n.#...").resized(5, 8);
        for (LcdModule module : Modules.all()) {
            boolean centred = module instanceof GraphicModule;
            var preview = new GridPreview();
            preview.choose(module);

            History history = preview.show(centred ? glyph.resized(6, 8) : glyph);

            int left = centred ? (module.width() - 6) / 2 : 0;
            int top = centred ? (module.height() - 8) / 2 : 0;
            assertThat(history.latest().after().glass().rows().subList(top, top + 3))
                    .as(module.name())
                    .extracting(row -> row.substring(left, left + 5))
                    .containsExactly("#...#", ".#...", ".....");
            assertThat(history.findings()).as(module.name()).isEmpty();
        }
    }
}
