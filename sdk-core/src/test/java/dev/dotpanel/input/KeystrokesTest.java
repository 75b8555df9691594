package dev.dotpanel.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class KeystrokesTest {
    private final Keys keys = new Keys();
    private long now = 1000;

    @BeforeEach
    void setTheClock() {
        keys.useClock(() -> now);
    }

    private List<String> strokes() {
        return keys.strokes().stream()
                .map(stroke -> stroke.millis() + " " + stroke.key() + " " + stroke.type())
                .toList();
    }

    private List<Key> meanings() {
        return keys.strokes().stream()
                .flatMap(stroke -> Arrays.stream(Key.values()).filter(stroke::means))
                .toList();
    }

    @Test
    void aHeldArrowRepeatsByTheClockWhateverItsSourceDoes() {
        keys.down(Key.UP);
        now = 1399;
        keys.down(Key.UP);
        assertThat(strokes()).containsExactly("1000 UP PRESS");
        now = 1650;
        keys.up(Key.UP);
        now = 5000;
        assertThat(strokes())
                .containsExactly(
                        "1400 UP REPEAT",
                        "1480 UP REPEAT",
                        "1560 UP REPEAT",
                        "1600 UP LONG_PRESS",
                        "1640 UP REPEAT",
                        "1650 UP RELEASE");
        assertThat(keys.pressed()).containsExactly(Key.UP, Key.UP);
    }

    @Test
    void okMeansOkUntil600MillisecondsAndBackFromThen() {
        keys.down(Key.OK);
        now += 599;
        assertThat(meanings()).isEmpty();
        keys.up(Key.OK);
        assertThat(meanings()).containsExactly(Key.OK);

        keys.down(Key.OK);
        now += 600;
        assertThat(meanings()).containsExactly(Key.BACK);
        now += 3000;
        keys.up(Key.OK);
        assertThat(meanings()).isEmpty();

        keys.longPress(Key.OK);
        assertThat(meanings()).containsExactly(Key.BACK);
    }

    @Test
    void clockwiseIsDownInAListButRaisesAValue() {
        keys.turn(2);
        keys.turn(-1);
        keys.tap(Key.DOWN);
        assertThat(keys.pressed()).containsExactly(Key.DOWN, Key.DOWN, Key.UP, Key.DOWN);
        assertThat(keys.strokes()).map(Keystroke::adjustment).containsExactly(1, 1, -1, -1, 0);
    }

    @Test
    void aProgramThatWasBusyGetsOnlyTheLastSecondOfRepeats() {
        keys.down(Key.DOWN);
        now += 3_600_000;
        assertThat(meanings()).hasSizeBetween(13, 15);
    }
}
