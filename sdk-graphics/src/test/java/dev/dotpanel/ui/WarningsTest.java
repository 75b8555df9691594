package dev.dotpanel.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.input.Key;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class WarningsTest {
    private static String printedBy(Runnable mistake) {
        PrintStream before = System.err;
        var printed = new ByteArrayOutputStream();
        Warnings.forget();
        System.setErr(new PrintStream(printed, true, UTF_8));
        try {
            mistake.run();
            mistake.run();
        } finally {
            System.setErr(before);
        }
        return printed.toString(UTF_8);
    }

    @Test
    void eachMistakeIsToldOnce() {
        Widget three = Layout.rows(1, 1, Layout.REST).with(Label.of("a"), Label.of("b"), Label.of("body"));
        assertThat(printedBy(() -> Pictures.cells(three, 16, 2)))
                .containsOnlyOnce("Row 3 of a layout of 3 is not shown");
        assertThat(printedBy(() -> ProgressBar.of(42))).containsOnlyOnce("ProgressBar.of(percent, 100)");
        assertThat(printedBy(() -> ProgressBar.of(Double.NaN))).containsOnlyOnce("was given NaN");
        assertThat(printedBy(() -> ProgressBar.of(Double.NaN, 100))).containsOnlyOnce("was given NaN");
        assertThat(printedBy(
                        () -> new Menu("").number("N", 0, 10, 1).set(12).set(99).set(-2)))
                .containsOnlyOnce("\"N\" was set to a value outside its range, so it is 10.")
                .containsOnlyOnce("so it is 0.");
        assertThat(printedBy(() -> new Menu("").number("Z", -2, 2, 0.5).get()))
                .containsOnlyOnce("\"Z\" has no first value, so it starts at its lowest, -2.0");
        assertThat(printedBy(() -> new Menu("").toggle("B").onChange(on -> {}).onChange(on -> {})))
                .containsOnlyOnce("use addListener");
    }

    @Test
    void aHundredStepsWithNoTimeAreToldHowToSpeedUp() {
        var menu = new Menu("").forEncoder();
        menu.number("N", 0, 0, 999, 1);
        menu.press(Key.OK);
        assertThat(printedBy(() -> Collections.nCopies(50, Key.DOWN).forEach(menu::press)))
                .containsOnlyOnce("menu::handle");
    }

    @Test
    void soundProgramsAreToldNothing() {
        assertThat(printedBy(() -> {
                    new Menu("").number("Z", -2, 2, 0.5).set(0.0).get();
                    new Menu("").number("N", 0, 100, 10).set(37).set(110).set(-10);
                    ProgressBar.of(0, 0);
                    new Menu("")
                            .number("N", 0, 9, 1)
                            .onChange(n -> {})
                            .addListener(n -> {})
                            .get();
                    Pictures.cells(
                            Layout.rows(1, 0, Layout.REST).with(ProgressBar.of(1.1), Icon.BELL, Icon.BELL), 16, 2);
                }))
                .isEmpty();
    }
}
