package dev.dotpanel.ui;

import static dev.dotpanel.input.Key.BACK;
import static dev.dotpanel.input.Key.DOWN;
import static dev.dotpanel.input.Key.LEFT;
import static dev.dotpanel.input.Key.OK;
import static dev.dotpanel.input.Key.RIGHT;
import static dev.dotpanel.input.Key.UP;
import static dev.dotpanel.ui.Pictures.assertCells;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EditorsTest {
    private final Menu menu = new Menu("");
    private final Hand hand = new Hand(menu);

    @Test
    void threeTurnsOfAnEncoderCrossALongRangeAndASlowTurnIsOneStep() {
        Setting<Integer> acceleration = menu.number("Accel", 100, 100, 20_000, 10);
        hand.press(OK).turn(60, 40).press(OK);
        assertThat(acceleration.get()).isEqualTo(20_000);
        hand.press(OK).turn(-30, 40).press(OK);
        int rough = acceleration.get();
        hand.press(OK).turn(-30, 101).press(OK);
        assertThat(acceleration.get()).isEqualTo(rough - 300);
    }

    @Test
    void turningBackAfterAFastSpinIsExactAtOnce() {
        var tried = new ArrayList<Integer>();
        menu.number("Speed", 0, 0, 24_000, 1).onPreview(tried::add);
        hand.press(OK).turn(40, 30).turn(-2, 30);
        assertThat(tried.get(39) - tried.get(38)).isEqualTo(500);
        assertThat(tried.get(41)).isEqualTo(tried.get(39) - 2);
    }

    @Test
    void aHeldKeySpeedsUpButQuickPressesDoNot() {
        Setting<Integer> count = menu.number("Count", 0, 0, 20_000, 1);
        hand.press(OK);
        for (int i = 0; i < 30; i++) {
            hand.press(UP);
        }
        hand.press(OK);
        assertThat(count.get()).isEqualTo(30);
        hand.press(OK).hold(UP, 7000).press(OK);
        assertThat(count.get()).isEqualTo(20_000);
    }

    @Test
    void aPreviewIsUndoneOnCancelAndEveryListenerHearsOfAChange() {
        var heard = new ArrayList<String>();
        Setting<Integer> volume = menu.number("Volume", 5, 0, 10, 1)
                .onPreview(value -> heard.add("try " + value))
                .onChange(value -> heard.add("replaced"))
                .onChange(value -> heard.add("first " + value))
                .addListener(value -> heard.add("second " + value));
        hand.press(OK, UP, UP).hold(OK, 800);
        assertThat(volume.get()).isEqualTo(5);
        hand.press(OK, DOWN, OK, OK, UP);
        menu.closed();
        assertThat(heard).containsExactly("try 6", "try 7", "try 5", "try 4", "first 4", "second 4", "try 5", "try 4");
    }

    @Test
    void aLargeNumberHasAScreenOfItsOwn() {
        Screen editor = menu.number("Fan", 50, 0, 100, 1).unit("%").large().editor();
        var fingers = new Hand(editor).press(RIGHT, LEFT);
        assertCells(editor.view(), """
                |Fan       |
                |   50%    |
                |█████·····|
                """);
        assertThat(fingers.press(UP, BACK).stays).isFalse();
        assertCells(editor.view(), "|  50%   |");
    }

    @Test
    void aPasswordIsSpelledWithAnEncoderAlone() {
        Setting<String> password = menu.text("Key", "", "abc😀", 8).masked();
        hand.press(OK, OK).turn(3, 200).press(OK, OK).turn(-4, 200).press(OK);
        assertCells(menu, """
                |Key        |
                |**_        |
                | 😀 v[<]a b |
                """);
        hand.turn(-1, 200).press(OK);
        assertThat(password.get()).isEqualTo("a😀");
        assertCells(menu, "|→Key   ****|");
    }

    @Test
    void aFullTextMovesTheWheelToItsTick() {
        Setting<String> pin = menu.text("PIN", "", "0123456789", 2);
        hand.press(OK, OK, DOWN);
        assertCells(menu, "|0[1]    |");
        hand.press(OK, OK);
        assertThat(pin.get()).isEqualTo("01");
    }

    @Test
    void aTimeWrapsInEachField() {
        Setting<LocalTime> alarm = menu.time("Alarm", LocalTime.of(23, 0, 59));
        hand.press(OK, UP, OK, DOWN);
        assertCells(menu, """
                |Alarm    |
                | 00:[59] |
                """);
        hand.press(OK);
        assertThat(alarm.get()).isEqualTo(LocalTime.of(0, 59));
    }

    @Test
    void aDateIsAlwaysRealAndKeepsItsDayPastFebruary() {
        var tried = new ArrayList<String>();
        menu.date("Date", LocalDate.of(2024, 1, 31)).onPreview(date -> tried.add(date.toString()));
        hand.press(OK, RIGHT, UP, UP, DOWN, LEFT, UP, OK, OK, UP, DOWN);
        assertThat(tried)
                .containsExactly("2024-02-29", "2024-03-31", "2024-02-29", "2025-02-28", "2025-02-01", "2025-02-28");
    }

    @Test
    void anAddressKeepsItsSelectedFieldInSightOnEightCells() {
        Setting<String> address = menu.ipAddress("IP", "192.168.001.0");
        hand.press(OK);
        assertCells(menu, "|[192]168|");
        hand.press(OK, OK, OK, DOWN);
        assertCells(menu, "|8.1[255]|");
        hand.press(OK);
        assertThat(address.get()).isEqualTo("192.168.1.255");
    }

    @Test
    void theLongestAddressIsWholeOnSixteenCells() {
        menu.ipAddress("IP", "192.168.100.120");
        hand.press(OK);
        assertCells(menu, "|[192]168.100.120|");
        assertCells(menu, "|[192].168.100.120|");
        hand.press(OK);
        assertCells(menu, "|192[168]100.120 |");
        hand.press(OK, OK);
        assertCells(menu, "|192.168.100[120]|");
    }

    @Test
    void badFirstValuesAreNamed() {
        for (String address : List.of("192.168.1", "1.2.3.256", "1.2.3.4.5", "a.b.c.d", "")) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> menu.ipAddress("IP", address))
                    .withMessage("\"" + address + "\" is not an IPv4 address such as 192.168.1.20");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> menu.number("Z", 3, -2, 2, 1))
                .withMessageContaining("first value, min, max, step");
        assertThatIllegalArgumentException().isThrownBy(() -> menu.text("PIN", "12345", "0123456789", 4));
    }
}
