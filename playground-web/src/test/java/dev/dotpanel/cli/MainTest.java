package dev.dotpanel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class MainTest {
    @Test
    void namesTheCommandsWhenNoneOrAWrongOneIsGiven() {
        Outcome.of().isRefusal("name a command", "help");
        Outcome.of("reply").isRefusal("no command 'reply'", "help");
        Outcome.of("help", "reply").isRefusal("no command 'reply'", "help");
    }

    @Test
    void printsItsVersion() {
        var outcome = Outcome.of("--version");
        assertThat(outcome.out()).startsWith("dotpanel ").hasLineCount(1);
        assertThat(outcome.status()).isZero();
    }

    @Test
    void theManualHasEveryCommandAndOption() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("dotpanel.root"), "docs", "command-line.md"));
        List<String> commands = matches("(?m)^  ([a-z]+) ", Outcome.of("--help").out());
        assertThat(commands).contains("replay", "help");
        for (String command :
                commands.stream().filter(name -> !name.equals("help")).toList()) {
            assertThat(page).contains("\n## " + command + "\n");
            String section = page.split("\n## " + command + "\n", 2)[1].split("\n## ", 2)[0];
            assertThat(section + " --help")
                    .as(command)
                    .contains(
                            matches("(--[a-z]+)", Outcome.of(command, "--help").out()));
        }
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void printsHelpOnStandardOutput() {
        var outcome = Outcome.of("--help");
        assertThat(outcome.out()).startsWith("Usage: dotpanel");
        assertThat(outcome.status()).isZero();
    }
}
