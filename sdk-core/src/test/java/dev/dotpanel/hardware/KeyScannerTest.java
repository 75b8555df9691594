package dev.dotpanel.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Expander;
import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class KeyScannerTest {
    private final Keys keys = new Keys();

    @Test
    void aBouncingContactIsOnePress() {
        sample(Key.OK, "..#.#.##.#####.##.#" + "#".repeat(100));
        assertThat(keys.isDown(Key.OK)).isTrue();
        assertThat(keys.pressed()).containsExactly(Key.OK);
    }

    @Test
    void aSpikeIsNone() {
        sample(Key.OK, "...#....##....");
        assertThat(keys.pressed()).isEmpty();
    }

    @Test
    void aHeldDirectionRepeatsUntilReleased() {
        sample(Key.DOWN, "#".repeat(75) + ".#.#" + ".".repeat(50));
        assertThat(keys.pressed()).containsExactly(Key.DOWN, Key.DOWN, Key.DOWN, Key.DOWN);
        assertThat(keys.isDown(Key.DOWN)).isFalse();
    }

    @Test
    void anEncoderGivesAKeyForEachDetent() {
        turn("a ab b -");
        turn("a - a ab a ab b - b -");
        turn("a b -");
        assertThat(keys.pressed()).containsExactly(Key.DOWN, Key.DOWN, Key.DOWN);
        turn("b ab a -");
        assertThat(keys.pressed()).containsExactly(Key.UP);
        turn("a ab a - b -");
        assertThat(keys.pressed()).isEmpty();
    }

    @Test
    void aDetentCountsEvenIfTheSamplesMissOneOfItsStates() {
        turn("a ab -");
        turn("a b -");
        assertThat(keys.pressed()).containsExactly(Key.DOWN, Key.DOWN);
        turn("b a -");
        turn("ab a -");
        assertThat(keys.pressed()).containsExactly(Key.UP, Key.UP);
    }

    @Test
    @Timeout(60)
    void thePlatesButtonsGiveKeys() throws InterruptedException {
        Expander plate = Emulator.of(Modules.L1672).expander(Backpack.ADAFRUIT_RGB_PLATE);
        Wiring wiring = Wiring.backpack(Backpack.ADAFRUIT_RGB_PLATE, plate.port());
        wiring.pins().restore();
        var claims = new Claims();
        KeyScanner.start(DiozeroBoard.local(), wiring, PinMap.empty(), claims);
        plate.setButton(Key.OK, true);
        while (!wiring.keys().isDown(Key.OK)) {
            Thread.sleep(2);
        }
        claims.release();
        assertThat(wiring.keys().pressed()).containsExactly(Key.OK);
    }

    /** A character is 8 ms, and # is closed. */
    private void sample(Key key, String contact) {
        var debouncer = new Debouncer(key, keys);
        for (int i = 0; i < contact.length(); i++) {
            debouncer.sample(i * 8_000_000L, contact.charAt(i) == '#');
        }
    }

    private void turn(String closedContacts) {
        var encoder = new Encoder(keys);
        for (String closed : closedContacts.split(" ", -1)) {
            encoder.sample(closed.contains("a"), closed.contains("b"));
        }
    }
}
