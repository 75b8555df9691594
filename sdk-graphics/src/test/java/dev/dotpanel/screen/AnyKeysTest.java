package dev.dotpanel.screen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keys;
import dev.dotpanel.ui.BigDigits;
import dev.dotpanel.ui.Icon;
import dev.dotpanel.ui.Label;
import dev.dotpanel.ui.Layout;
import dev.dotpanel.ui.LineChart;
import dev.dotpanel.ui.ListView;
import dev.dotpanel.ui.Menu;
import dev.dotpanel.ui.ProgressBar;
import dev.dotpanel.ui.Row;
import dev.dotpanel.ui.Screen;
import dev.dotpanel.ui.SettingsStore;
import dev.dotpanel.ui.Spinner;
import dev.dotpanel.ui.StripChart;
import dev.dotpanel.ui.Widget;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Any keys, on any screen at any size, never throw, never draw outside their place, and always leave a way back. */
class AnyKeysTest {
    private static final int RUNS = Integer.getInteger("fuzz.runs", 100);
    private static final int STEPS = 60;

    /** A dialog over a list, in the deepest of the menus. */
    private static final int DEEPEST = 6;

    private static final String[] TEXTS = {
        "",
        "A",
        "Nozzle",
        "A label that is far too long for any panel",
        "שלום עולם, מה שלומך היום",
        "がぎ😀e\u0301",
        "a\nb"
    };
    private static final double[] SAMPLES = {0, 1, -1, 21.5, 1e-9, 1e300, -1e300, Double.NaN, 123_456};
    private static final int[][] CELLS = {{8, 1}, {8, 2}, {16, 1}, {16, 2}, {20, 4}, {40, 2}, {40, 4}, {1, 1}, {3, 3}};
    private static final int[][] DOTS = {{128, 64}, {128, 32}, {192, 64}, {64, 128}, {32, 128}, {48, 8}, {5, 5}, {0, 0}
    };

    private final Keys keys = new Keys();
    private final Widget homeView = Label.of("Home");
    private Random random;
    private Navigator navigator;
    private long now;
    private int items;

    @Test
    void anyKeysAreSafeAndEveryWayOfGoingBackReachesHome() {
        keys.useClock(() -> now);
        for (int seed = 0; seed < RUNS; seed++) {
            random = new Random(seed);
            try {
                play();
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("Seed " + seed, e);
            }
        }
    }

    private void play() {
        Menu menu = menu(2);
        menu.keepIn(SettingsStore.inMemory(""));
        navigator = new Navigator(Screen.of(() -> homeView).on(Key.OK, () -> navigator.push(menu)));
        navigator.push(menu);
        int[] cells = CELLS[random.nextInt(CELLS.length)];
        int[] dots = DOTS[random.nextInt(DOTS.length)];
        Canvas canvas = Canvas.create(dots[0] + 2, dots[1] + 2);
        TextScreen screen = TextScreen.create(cells[0] + 2, cells[1] + 2);
        for (int step = 0; step < STEPS; step++) {
            touch();
            pass(random.nextInt(4) == 0 ? random.nextInt(3000) : 30);
            items = random.nextInt(8) == 0 ? random.nextInt(3) * random.nextInt(1 << 30) : items;
            Widget view = navigator.view();
            view = step % 7 == 0 ? Overlay.of(view, Overlay.popup(row())) : view;
            view = step % 2 == 0 ? Overlay.withBar(row(), view, navigator.showsDialog()) : view;
            assertKeepsToItsPlace(view, canvas, screen);
        }
        List.of(Key.values()).forEach(keys::up);
        pass(30);
        boolean hasBackKey = random.nextBoolean();
        for (int i = 0; i < DEEPEST; i++) {
            keys.down(hasBackKey ? Key.BACK : Key.OK);
            pass(700);
            keys.up(hasBackKey ? Key.BACK : Key.OK);
        }
        pass(30);
        assertThat(navigator.view()).isSameAs(homeView);
    }

    private void touch() {
        Key key = List.of(Key.values()).get(random.nextInt(Key.values().length));
        switch (random.nextInt(12)) {
            case 0 -> keys.down(key);
            case 1, 2 -> keys.up(key);
            case 3 -> keys.longPress(key);
            case 4, 5 -> keys.turn(random.nextInt(61) - 30);
            case 6, 7, 8 -> keys.tap(Key.OK);
            default -> keys.tap(key);
        }
    }

    private void pass(int millis) {
        now += millis;
        keys.strokes().forEach(navigator::handle);
    }

    private void assertKeepsToItsPlace(Widget view, Canvas canvas, TextScreen screen) {
        canvas.startFrame(now);
        Canvas dots = canvas.region(1, 1, canvas.width() - 2, canvas.height() - 2);
        view.draw(dots);
        dots.clear();
        assertThat(canvas.toBitmap())
                .isEqualTo(Canvas.create(canvas.width(), canvas.height()).toBitmap());

        screen.startFrame(now);
        TextScreen cells = screen.region(1, 1, screen.columns() - 2, screen.rows() - 2);
        view.draw(cells);
        cells.clear();
        assertThat(screen)
                .hasToString(TextScreen.create(screen.columns(), screen.rows()).toString());
    }

    private String text() {
        return TEXTS[random.nextInt(TEXTS.length)];
    }

    private Widget row() {
        return Row.of(text(), text(), Spinner.of(), Icon.WIFI, ProgressBar.of(0.5))
                .icon(Icon.BELL);
    }

    private Widget chart() {
        var samples = new StripChart();
        for (int i = random.nextInt(4); i > 0; i--) {
            samples.add(SAMPLES[random.nextInt(SAMPLES.length)]);
        }
        LineChart one = LineChart.of(text(), samples).mark(SAMPLES[random.nextInt(SAMPLES.length)]);
        return random.nextBoolean()
                ? one
                : one.and(text(), new StripChart(0, 1e-3)).and("", samples);
    }

    private Menu menu(int depth) {
        var menu = new Menu(text());
        fill(menu, depth);
        return menu;
    }

    private void fill(Menu menu, int depth) {
        Screen list = new ListView(text(), () -> items, index -> text())
                .onChoose(index -> navigator.push(new Dialog(text(), List.of(text(), "Yes"), () -> {})));
        List<Consumer<String>> kinds = new ArrayList<>(List.of(
                label -> menu.toggle(label),
                label -> menu.choice(label, text(), text()),
                label -> menu.choice(label, text(), text()).large(),
                label -> menu.number(label, 0, -2, 2, 0.025).unit(text()),
                label -> menu.number(label, 5, 5, 5, 1).large(),
                label -> menu.number(label, 0, 0, Integer.MAX_VALUE - 1, 1)
                        .unit(text())
                        .large(),
                label -> menu.text(label, text()),
                label -> menu.text(label, "", "😀 ", 3).masked(),
                label -> menu.time(label, LocalTime.NOON),
                label -> menu.date(label, LocalDate.of(9999, 12, 31)),
                label -> menu.ipAddress(label, "255.255.255.255"),
                label -> menu.value(label, this::text),
                label -> menu.back(label),
                label -> menu.screen(label, list),
                label -> menu.screen(label, this::chart),
                label -> menu.screen(label, () -> Layout.rows(Layout.REST).with(BigDigits.of(items + text()))),
                label -> menu.action(label, () -> menu.entry(label).remove()),
                label -> menu.action(label, () -> navigator.push(list)),
                label -> menu.action(label, () -> navigator.push(new Dialog(text(), List.of("OK"), () -> {}))),
                label -> fill(menu.submenu(label), depth - 1)));
        Collections.shuffle(kinds, random);
        for (int i = 0; i < kinds.size() && depth > 0; i++) {
            String label = text() + " " + i;
            kinds.get(i).accept(label);
            if (i % 5 == 4) {
                menu.entry(label).visibleWhen(() -> now % 5000 < 4000).enabledWhen(() -> now % 7000 < 6000);
            }
        }
    }
}
