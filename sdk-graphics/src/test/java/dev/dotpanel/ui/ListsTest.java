package dev.dotpanel.ui;

import static dev.dotpanel.input.Key.BACK;
import static dev.dotpanel.input.Key.DOWN;
import static dev.dotpanel.input.Key.OK;
import static dev.dotpanel.input.Key.RIGHT;
import static dev.dotpanel.input.Key.UP;
import static dev.dotpanel.ui.Pictures.assertCells;
import static dev.dotpanel.ui.Pictures.film;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.dotpanel.canvas.Canvas;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Lists, and menus whose items change. */
class ListsTest {
    private final Menu menu = new Menu("");
    private final List<Object> events = new ArrayList<>();
    private boolean running;

    @Test
    void onlyTheRowsInSightAreAskedFor() {
        var list = new ListView("Songs", () -> Integer.MAX_VALUE, index -> events.add(index) ? "No. " + index : "");
        new Hand(list).press(UP);
        assertCells(list, """
                |Songs 2147483647|
                | No. 2147483645 |
                |→No. 2147483646 |
                """);
        list.select(500_000).draw(Canvas.create(128, 42));
        assertThat(events).containsExactly(2147483645, 2147483646, 500_000, 500_001, 500_002);
    }

    @Test
    void aMillionItemsAreCrossedInAFewTurnsAndASpinStopsAtTheEnd() {
        var list = new ListView("", () -> 1_000_000, index -> index).onChoose(events::add);
        var hand = new Hand(list).press(DOWN, RIGHT, OK).turn(120, 30).press(OK);
        assertThat(events).containsExactly(11, 999_999);
        assertThat(hand.stays).isTrue();
        assertThat(hand.press(BACK).stays).isFalse();
        assertThat(list.selected()).isEqualTo(999_999);
    }

    @Test
    void theSourceMayShrinkWhileItIsShown() {
        var names = new ArrayList<>(List.of("a", "b", "c"));
        var list = new ListView("", names).onChoose(events::add).select(2);
        names.remove("c");
        assertCells(list, """
                | a|
                |→b|
                """);
        names.clear();
        new Hand(list).press(DOWN, OK);
        assertThat(list.selected()).isEqualTo(-1);
        assertThat(events).isEmpty();
        assertCells(list.whenEmpty("None"), "| None |");

        names.addAll(List.of("a", "b"));
        var racing = new ListView("", names::size, index -> {
            names.remove("b");
            return names.get(index);
        });
        assertCells(racing, """
                |→a|
                |  |
                """);
    }

    @Test
    void itemsAreHiddenDisabledAndRemovedAndTheSelectionStaysOnItsItem() {
        menu.action("Stop", () -> events.add("stop"));
        menu.action("Load", () -> events.add("load"));
        menu.value("State", () -> running ? "run" : "idle");
        menu.entry("Stop").visibleWhen(() -> running);
        menu.entry("Load").enabledWhen(() -> !running);
        var hand = new Hand(menu).press(OK);
        running = true;
        hand.press(OK);
        assertThat(events).containsExactly("load");
        assertCells(menu, """
                | Stop      |
                |→Load     *|
                | State  run|
                """);
        menu.entry("Load").remove();
        assertCells(menu, """
                | Stop      |
                |→State  run|
                """);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> menu.entry("Load"))
                .withMessageContainingAll("\"Load\"", "[Stop, State]");
    }

    @Test
    void anItemThatGoesWhileItIsBeingChangedIsCancelled() {
        Setting<Integer> speed = menu.number("Speed", 1, 0, 9, 1).onPreview(events::add);
        var hand = new Hand(menu).press(OK, UP);
        menu.clear();
        hand.press(OK);
        assertThat(events).containsExactly(2, 1);
        assertThat(speed.get()).isEqualTo(1);
    }

    @Test
    void aHeldKeyStopsAtTheEndOfAMenu() {
        List.of("a", "b", "c").forEach(label -> menu.action(label, () -> events.add(label)));
        new Hand(menu).hold(DOWN, 1000).press(OK);
        assertThat(events).containsExactly("c");
    }

    @Test
    void aLongLabelScrollsToItsEndBesideItsValue() {
        menu.number("Temperature zone 2", 215, 0, 300, 1);
        assertThat(film(menu, 16, 5000, 5999, 6250, 7750, 9249, 9250))
                .containsExactly(
                        "→Temperatur… 215",
                        "→Temperatur… 215",
                        "→emperature  215",
                        "→ture zone 2 215",
                        "→ture zone 2 215",
                        "→Temperatur… 215");
    }

    @Test
    void aLongValueScrollsWithItsLabelAndAloneWhileItIsChanged() {
        menu.choice("Net", List.of("Workshop-guest-north", "Workshop-guest-south"));
        assertThat(film(menu, 16, 0, 3600)).containsExactly("→Net: Workshop-…", "→hop-guest-north");
        menu.press(OK);
        menu.press(UP);
        assertThat(film(menu, 16, 0, 3000)).containsExactly("→[Workshop-gue…]", "→[p-guest-south]");
    }

    @Test
    void onACanvasTwoLongLabelsComeToLookDifferent() {
        var pictures = new ArrayList<String>();
        for (String label : List.of("Temperature of the zone 1", "Temperature of the zone 2")) {
            var one = new Menu("");
            one.number(label, 215, 0, 300, 1);
            Canvas canvas = Canvas.create(96, 10);
            for (long millis : new long[] {0, 4500}) {
                canvas.clear();
                canvas.startFrame(millis);
                one.draw(canvas);
                pictures.add(canvas.toString());
            }
        }
        assertThat(pictures.get(0)).isEqualTo(pictures.get(2));
        assertThat(pictures.get(1)).isNotEqualTo(pictures.get(3));
    }
}
