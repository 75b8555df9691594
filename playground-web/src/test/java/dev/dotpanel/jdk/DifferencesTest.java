package dev.dotpanel.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The manual lists exactly the answers that {@link SameAnswersBrowserTest} finds to be different. */
class DifferencesTest {
    private static final Path PAGE = Path.of("../docs/browser-java.md");
    private static final String HEAD = "| Answer | In the browser |\n|---|---|\n";

    @Test
    void theManualsTableIsMadeFromTheTest() throws IOException {
        String rows = AnswerTable.NAMES.stream()
                .flatMap(name -> AnswerTable.read(name).rows().stream())
                .filter(row -> !row.difference().isEmpty())
                .map(row -> "| " + row.difference() + " |\n")
                .collect(Collectors.joining());
        String page = Files.readString(PAGE);
        String right = page.replaceFirst(Pattern.quote(HEAD) + "(\\|.*\n)*", Matcher.quoteReplacement(HEAD + rows));
        if (Boolean.getBoolean("docs.accept")) {
            Files.writeString(PAGE, right);
        }

        assertThat(Files.readString(PAGE))
                .as("run with -Ddocs.accept to rewrite the table")
                .contains(HEAD)
                .isEqualTo(right);
    }
}
