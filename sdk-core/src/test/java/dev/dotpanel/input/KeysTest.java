package dev.dotpanel.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class KeysTest {
    private final Keys keys = new Keys();

    @Test
    void pressesAreTakenOnceInOrder() {
        keys.tap(Key.UP);
        keys.down(Key.OK);

        assertThat(keys.pressed()).containsExactly(Key.UP, Key.OK);
        assertThat(keys.pressed()).isEmpty();
        assertThat(keys.isDown(Key.OK)).isTrue();
        assertThat(keys.isDown(Key.UP)).isFalse();
    }

    @Test
    void anApplicationThatNeverAsksKeepsOnlyTheLatestPresses() {
        keys.tap(Key.BACK);
        for (int i = 0; i < 256; i++) {
            keys.tap(Key.DOWN);
        }

        assertThat(keys.pressed()).hasSize(256).containsOnly(Key.DOWN);
    }
}
