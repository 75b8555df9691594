package dev.dotpanel.client.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.docs.Manual;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryTest {
    private static final Section MENTION = new Section("Drawing", "Views", "a", "A view does not scroll the glass.");
    private static final Section HEADING = new Section("Updates", "Scrolling", "b", "It moves the start line.");
    private static final List<Section> BOTH = List.of(MENTION, HEADING);

    @Test
    void aHeadingBeatsAMentionAndEveryWordMustBeThere() {
        assertThat(new Query("SCROLL").best(BOTH)).containsExactly(HEADING, MENTION);
        assertThat(new Query(" glass  scroll").best(BOTH)).containsExactly(MENTION);
        assertThat(new Query("glass line").best(BOTH)).isEmpty();
        assertThat(new Query(" ").best(BOTH)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "blank screen,troubleshooting",
        "black boxes,troubleshooting",
        "garbage characters,troubleshooting",
        "custom character,character-displays",
        "custom characters,character-displays",
        "degree symbol,character-displays",
        "level shifter,wiring",
        "i2c address,wiring",
        "start at boot,tutorial",
        "systemd,tutorial",
        "logic analyzer,replay",
        "unit test,testing",
        "LiquidCrystal,other-libraries"
    })
    void theWordsThatPeopleSearchForFindTheirPage(String typed, String page) throws IOException {
        var sections = new Manual(Path.of(System.getProperty("dotpanel.root"), "docs"))
                .searchIndex().stream()
                        .map(found -> new Section(found.page(), found.heading(), found.url(), found.text()))
                        .toList();

        assertThat(new Query(typed).best(sections).stream().limit(3).map(Section::url))
                .anyMatch(url -> url.startsWith(page + ".html"));
    }

    @Test
    void theExcerptIsWholeWordsAroundTheMatch() {
        var section = new Section("", "", "", "earlier ".repeat(20) + "Needle" + " later".repeat(40));

        assertThat(new Query("needle").excerpt(section))
                .isEqualTo(new Query.Excerpt("… " + "earlier ".repeat(7), "Needle", " later".repeat(17) + " …"));
    }
}
