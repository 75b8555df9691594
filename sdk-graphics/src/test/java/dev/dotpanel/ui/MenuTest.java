package dev.dotpanel.ui;

import static dev.dotpanel.input.Key.BACK;
import static dev.dotpanel.input.Key.DOWN;
import static dev.dotpanel.input.Key.LEFT;
import static dev.dotpanel.input.Key.OK;
import static dev.dotpanel.input.Key.RIGHT;
import static dev.dotpanel.input.Key.UP;
import static dev.dotpanel.ui.Pictures.assertCells;
import static dev.dotpanel.ui.Pictures.assertDots;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.dotpanel.font.Fonts;
import dev.dotpanel.input.Key;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MenuTest {
    private final List<Object> events = new ArrayList<>();
    private final Menu menu = new Menu("Boiler");
    private final Setting<Double> target =
            menu.number("Target", 5, 30, 0.5).unit("°C").set(21.0);
    private final Setting<String> mode = menu.choice("Mode", "Heat", "Cool", "Off");
    private final Setting<Boolean> eco = menu.toggle("Eco");
    private final Menu service = menu.submenu("Service");

    @BeforeEach
    void fillTheSubmenu() {
        service.action("Reset", () -> events.add("reset"));
        service.back("Back");
    }

    private void press(Key... keys) {
        for (Key key : keys) {
            assertThat(menu.press(key)).isTrue();
        }
    }

    @Test
    void theListScrollsNoMoreThanItMustAndWrapsRound() {
        assertCells(menu, """
                |Boiler       1/4|
                |→Target   21.0°C|
                | Mode       Heat|
                | Eco         Off|
                """);
        press(UP);
        String scrolled = """
                |Boiler       4/4|
                | Mode       Heat|
                | Eco         Off|
                |→Service       >|
                """;
        assertCells(menu, scrolled);
        press(UP, UP);
        assertCells(menu, """
                |Boiler       2/4|
                |→Mode       Heat|
                | Eco         Off|
                | Service       >|
                """);
    }

    @Test
    void aNumberCountsOnlyOnceConfirmed() {
        target.onChange(events::add);
        press(OK, UP, RIGHT, RIGHT, LEFT);
        assertCells(menu, """
                |→Targ… [22.0°C]|
                | Mode      Heat|
                """);
        assertThat(target.get()).isEqualTo(21.0);
        press(OK, OK, DOWN, BACK, OK, OK);
        assertThat(target.get()).isEqualTo(22.0);
        assertThat(events).containsExactly(22.0);
    }

    @Test
    void numbersStopAtTheirEndsAndGatherNoRoundingError() {
        var other = new Menu("");
        Setting<Double> trim = other.number("Trim", -0.2, 0.35, 0.1);
        var seen = new ArrayList<String>();
        for (int i = 0; i < 7; i++) {
            seen.add(trim.toString());
            List.of(OK, UP, OK).forEach(other::press);
        }
        assertThat(seen).containsExactly("-0.2", "-0.1", "0.0", "0.1", "0.2", "0.3", "0.3");
        assertThat(trim.get()).isEqualTo(0.3);
        assertThat(trim.set(-99.0).get()).isEqualTo(-0.2);
        assertThat(other.number("Volts", 0, 5, 0.025).set(1.06)).hasToString("1.050");
        assertThat(other.number("Baud", 1200, 9600, 1200).set(5000).get()).isEqualTo(4800);
    }

    @Test
    void leftAndRightCrossALongRangeQuickly() {
        var other = new Menu("");
        Setting<Integer> count = other.number("Count", 0, 999, 1);
        List.of(OK, UP, LEFT, RIGHT, RIGHT, UP, OK).forEach(other::press);
        assertThat(count.get()).isEqualTo(21);
    }

    @Test
    void choicesWrapAndTogglesFlip() {
        press(DOWN, OK, DOWN, OK, DOWN, OK);
        assertThat(mode.get()).isEqualTo("Off");
        assertThat(eco.get()).isTrue();
    }

    @Test
    void aSubmenuIsLeftByItsBackItemOrByAKeyAndTheTopMenuSaysWhenItIsLeft() {
        press(UP, RIGHT, RIGHT, OK);
        assertThat(events).containsExactly("reset");
        assertCells(menu, """
                |Service 1/2|
                |→Reset     |
                | Back      |
                """);
        press(DOWN, OK);
        assertCells(menu, "|→Service >|");
        press(OK, LEFT);
        assertThat(menu.press(BACK)).isFalse();
        assertCells(menu, "|→Target 21.0°C|");
    }

    @Test
    void onACanvasTheSelectionIsInverted() {
        var small = new Menu("", Fonts.TINY);
        small.toggle("L").set(true);
        small.submenu("T");
        small.back("I");
        small.press(DOWN);
        assertDots(small, """
                ...........#########.......###
                ...#......#######...#......###
                ...#.....#######.....#.....###
                ...#.....#######.....#.....###
                ...#.....#######.....#.....###
                ...###....#######...#......###
                ...........#########.......###
                ...........................###
                .#######################...###
                ###...#############.#####..###
                ####.###############.####...#.
                ####.################.###.....
                ####.###############.####...#.
                ####.##############.#####.....
                #########################...#.
                .#######################......
                """);
    }

    @Test
    void mistakesAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> mode.set("Dry"))
                .withMessageStartingWith("Dry is not one of [Heat, Cool, Off], the options of \"Mode\"");
        assertThatIllegalArgumentException().isThrownBy(() -> target.set(Double.NaN));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> menu.choice("None"))
                .withMessageContaining("None");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> menu.number("N", 9, 1, 1))
                .withMessageContaining("9.0 to 1.0");
        assertThatIllegalArgumentException().isThrownBy(() -> menu.number("N", 1, 9, 0));
    }

    @Test
    void anEncoderTurnedClockwiseRaisesAValueInASubmenuToo() {
        Menu top = new Menu("Top").forEncoder();
        Setting<Integer> volume =
                top.submenu("Sound").number("Volume", 0, 10, 1).set(5);

        for (Key key : new Key[] {Key.OK, Key.OK, Key.DOWN, Key.DOWN, Key.UP, Key.OK}) {
            top.press(key);
        }

        assertThat(volume.get()).isEqualTo(6);
    }
}
