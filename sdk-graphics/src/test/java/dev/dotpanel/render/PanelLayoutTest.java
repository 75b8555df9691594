package dev.dotpanel.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import org.junit.jupiter.api.Test;

class PanelLayoutTest {
    @Test
    void keepsTheProportionsOfTheDatasheet() {
        // The SG12864's dots have a pitch of 0.32 by 0.39 mm.
        var layout = PanelLayout.withPitch(Modules.SG12864I3C1GY6N, 32);
        assertThat(layout.rows().pitch()).isEqualTo(39);
        assertThat(layout.columns().start(127) - layout.columns().start(0)).isEqualTo(127 * 32);
    }

    @Test
    void leavesGapsBetweenCells() {
        Axis columns = PanelLayout.withPitch(Modules.L1672, 10).columns();
        assertThat(columns.start(4) - columns.start(3)).isEqualTo(10);
        assertThat(columns.start(5) - columns.start(4)).isEqualTo(20);
        assertThat(columns.dotAt(columns.start(5) - 1)).isEqualTo(-1);
        assertThat(columns.dotAt(columns.start(5))).isEqualTo(5);
        assertThat(columns.dotAt(columns.start(79) + 25)).isEqualTo(-1);
    }

    @Test
    void fitsAsLargeAsItCan() {
        for (LcdModule module : Modules.all()) {
            var layout = PanelLayout.fitting(module, 1170, 500);
            var larger = PanelLayout.withPitch(module, layout.columns().pitch() + 1);
            assertThat(layout.width()).isLessThanOrEqualTo(1170);
            assertThat(layout.height()).isLessThanOrEqualTo(500);
            assertThat(larger.width() > 1170 || larger.height() > 500).isTrue();
            assertThat(PanelLayout.fitting(module, 0, 0).columns().pitch()).isOne();
        }
    }
}
