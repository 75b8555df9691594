package dev.dotpanel.peers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BusCostsTest {
    private static final int COUNTED = BusCosts.FRAMES - 1;

    @Test
    void theBaselinesCostWhatTheirArithmeticSays() {
        assertThat(BusCosts.tiled(Scenes.GRAPHIC.get(0), false).writes()).isEqualTo(COUNTED * 16L * (2 + 64));
        // 34 bytes, each of four 200 µs transactions and four 50 µs sleeps.
        assertThat(BusCosts.diozero(Scenes.TEXT.get(0)).nanos()).isEqualTo(COUNTED * 34_000_000L);
    }

    @Test
    void planningBeatsEveryBaselineOnEveryScene() {
        for (Scenes.Graphic scene : Scenes.GRAPHIC) {
            assertThat(BusCosts.planned(scene).writes())
                    .as(scene.name())
                    .isLessThan(BusCosts.tiled(scene, true).writes());
        }
        for (Scenes.Text scene : Scenes.TEXT) {
            assertThat(BusCosts.planned(scene).nanos())
                    .as(scene.name())
                    .isLessThan(BusCosts.redrawn(scene).nanos());
        }
    }
}
