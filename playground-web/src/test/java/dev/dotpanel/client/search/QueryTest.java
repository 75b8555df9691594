package dev.dotpanel.client.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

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

    @Test
    void theExcerptIsWholeWordsAroundTheMatch() {
        var section = new Section("", "", "", "earlier ".repeat(20) + "Needle" + " later".repeat(40));

        assertThat(new Query("needle").excerpt(section))
                .isEqualTo(new Query.Excerpt("… " + "earlier ".repeat(7), "Needle", " later".repeat(17) + " …"));
    }
}
