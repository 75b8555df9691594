package dev.dotpanel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MainTest {
    @Test
    void namesTheCommandsWhenNoneOrAWrongOneIsGiven() {
        Outcome.of().isRefusal("name a command", "help");
        Outcome.of("reply").isRefusal("no command 'reply'", "help");
    }

    @Test
    void printsHelpOnStandardOutput() {
        var outcome = Outcome.of("--help");
        assertThat(outcome.out()).startsWith("Usage: dotpanel");
        assertThat(outcome.status()).isZero();
    }
}
