package dev.dotpanel.client.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ShelfTest {
    private final Map<String, String> stored = new TreeMap<>();
    private boolean full;

    private final Store store = new Store() {
        @Override
        public String get(String key) {
            return stored.get(key);
        }

        @Override
        public boolean put(String key, String value) {
            if (!full) {
                stored.put(key, value);
            }
            return !full;
        }

        @Override
        public void remove(String key) {
            stored.remove(key);
        }

        @Override
        public List<String> keys() {
            return List.copyOf(stored.keySet());
        }
    };
    private final Shelf shelf = new Shelf(store);

    @Test
    void draftsOfVersionOneOpenForEver() {
        stored.put("dotpanel.draft.a", "1\njava\n\n1000\nclass A {\n}\n");
        stored.put("dotpanel.draft.b", "1\nhex\nL1672\n3000\n38 0C");
        stored.put("dotpanel.draft.c", "1\nbitmap\n\n2000\n#.\n.#\n");

        assertThat(shelf.drafts())
                .containsExactly(
                        new Draft("b", 3000, new Work(Kind.HEX, "L1672", "38 0C")),
                        new Draft("c", 2000, new Work(Kind.BITMAP, "", "#.\n.#\n")),
                        new Draft("a", 1000, Work.java("class A {\n}\n")));
    }

    @Test
    void eachVersionReplacesTheOneBefore() {
        Draft first = shelf.save(null, Work.java("one"), 36);
        shelf.save(first, Work.java("two"), 99);

        assertThat(stored).containsExactly(Map.entry("dotpanel.draft.10", "1\njava\n\n99\ntwo"));
    }

    @Test
    void twoTabsEditingOneDraftKeepBothVersions() {
        Draft shared = shelf.save(null, Work.java("start"), 1);
        new Shelf(store).save(shared, Work.java("theirs"), 2);
        shelf.save(shared, Work.java("ours"), 3);

        assertThat(shelf.drafts()).extracting(draft -> draft.work().text()).containsExactly("ours", "theirs");
    }

    @Test
    void whatCannotBeReadIsLeftAlone() {
        stored.put("dotpanel.draft.1", "2\nfrom a later release\n\n\n");
        stored.put("dotpanel.draft.2", "junk");
        stored.put("dotpanel.theme", "dark");

        Draft draft = shelf.save(null, Work.java("new"), 1);

        assertThat(shelf.drafts()).containsExactly(draft);
        assertThat(stored).hasSize(4);
    }

    @Test
    void aFullStoreLosesNothingWhileThePageLives() {
        Draft small = shelf.save(null, Work.java("small"), 1);
        full = true;
        Draft large = shelf.save(small, Work.java("large"), 2);
        assertThat(shelf.hasUnstored()).isTrue();
        assertThat(shelf.drafts()).containsExactly(large);

        full = false;
        Draft last = shelf.save(large, Work.java("larger"), 3);
        assertThat(shelf.hasUnstored()).isFalse();
        assertThat(new Shelf(store).drafts()).containsExactly(last);
    }

    @Test
    void workIsNamedAfterItsContent() {
        assertThat(Work.java("/** A class of its own. */\npublic final class Clock{}")
                        .title())
                .isEqualTo("Clock");
        assertThat(Work.java("").title()).isEqualTo("Sketch");
        assertThat(new Work(Kind.HEX, "L1672", "# Two lines\n38").title()).isEqualTo("Two lines");
        assertThat(new Work(Kind.BITMAP, "", "#..\n.#.\n").title()).isEqualTo("Bitmap 3×2");
    }
}
