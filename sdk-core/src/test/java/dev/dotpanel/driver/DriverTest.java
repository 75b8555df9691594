package dev.dotpanel.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.dotpanel.bus.Backlight;
import dev.dotpanel.bus.Pin;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.Cursor;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Fault;
import dev.dotpanel.hardware.Connection;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The codes that each call sends, from the datasheet's table, and what a call refuses. */
class DriverTest {
    private final CharacterEmulator panel = Emulator.of(Modules.L1672);
    private final List<Integer> sent = new ArrayList<>();

    DriverTest() {
        panel.onTransfer(transfer -> sent.add(transfer.value()));
    }

    @Test
    void openingIsTheDatasheetsInitialisationByInstruction() {
        var driver = CharacterDriver.open(Modules.L1672, Wiring.parallel8(panel.pins()));
        // Home follows Clear because the display may have been shifted.
        assertThat(sent).containsExactly(0x30, 0x30, 0x30, 0x38, 0x08, 0x01, 0x02, 0x06, 0x0C);
        assertThat(driver.writes()).isEqualTo(9);
    }

    @Test
    void eachCallSendsItsCode() {
        var driver = CharacterDriver.open(Modules.L1672, panel.wiring());
        assertSends(() -> driver.entryMode(Direction.LEFT), 0x04);
        assertSends(() -> driver.entryModeShifting(Direction.LEFT), 0x05);
        assertSends(() -> driver.entryModeShifting(Direction.RIGHT), 0x07);
        assertSends(() -> driver.displayOn(Cursor.BLINK), 0x0D);
        assertSends(() -> driver.moveCursor(Direction.LEFT), 0x10);
        assertSends(() -> driver.moveCursor(Direction.RIGHT), 0x14);
        assertSends(() -> driver.shiftDisplay(Direction.LEFT), 0x18);
        assertSends(() -> driver.shiftDisplay(Direction.RIGHT), 0x1C);
        assertSends(() -> driver.functionSet(1, 11), 0x24);
        assertSends(() -> driver.functionSet(1, 8), 0x20);
        assertSends(() -> driver.setCgAddress(0x3F), 0x7F);
    }

    @Test
    void resynchronizingNeverLeavesTheModulesOwnMode() {
        var tall = Modules.hd44780(16, 1).withTallCells();
        CharacterEmulator other = Emulator.of(tall);
        var driver = CharacterDriver.open(tall, Wiring.parallel8(other.pins()));
        other.onTransfer(transfer -> sent.add(transfer.value()));
        assertSends(driver::resynchronize, 0x34, 0x34, 0x34, 0x34);
        assertSends(
                CharacterDriver.open(Modules.L1672, Wiring.parallel8(panel.pins()))::resynchronize,
                0x38,
                0x38,
                0x38,
                0x38);
    }

    @Test
    void onlyClearAndHomeAreWaitedLongFor() {
        var driver = CharacterDriver.open(Modules.L1672, panel.wiring());
        driver.instruction(0x04);
        long start = panel.nanos();
        driver.instruction(0x06);
        assertThat(panel.nanos() - start).isLessThan(100_000);
    }

    @Test
    void homeIsRepeatedOnlyWhileTheDisplayMayBeShifted() {
        var driver = CharacterDriver.open(Modules.L1672, panel.wiring());
        driver.write('a');
        driver.moveCursor(Direction.LEFT);
        assertSends(driver::clear, 0x01);
        driver.shiftDisplay(Direction.LEFT);
        assertSends(driver::home, 0x80, 0x02, 0x02);
        driver.entryModeShifting(Direction.RIGHT);
        assertSends(driver::home, 0x80, 0x02);
        driver.write('a');
        assertSends(driver::clear, 0x01, 0x02);
    }

    @Test
    void aModuleThatLostPowerIsWaitedFor() {
        var driver = CharacterDriver.open(Modules.L1672, panel.wiring());
        panel.inject(Fault.POWER_CYCLE);
        long start = panel.nanos();
        driver.awaitPowerOn();
        assertThat(panel.nanos() - start).isGreaterThanOrEqualTo(40_000_000);
    }

    @Test
    void aGraphicModuleIsResetAndLeftAtItsFirstByte() {
        var graphic = Emulator.of(Modules.G1216);
        var first = GraphicDriver.open(Modules.G1216, graphic.wiring());
        first.setStartLine(9);
        first.setColumn(5);
        Connection noReset = Connection.parse("gpio:rs=8,e=9,cs1=10,cs2=11,d0=0,d1=1,d2=2,d3=3,d4=4,d5=5,d6=6,d7=7");
        var second = GraphicDriver.open(Modules.G1216, noReset.open(Modules.G1216, noReset.emulatedBoard(graphic)));
        second.select(1);
        second.selectAll();
        second.write(1);
        assertThat(graphic.glass().rows().get(0)).isEqualTo(("#" + ".".repeat(63)).repeat(2));

        var resets = new ArrayList<Integer>();
        graphic.onPins((nanos, levels) -> resets.add(levels & Pin.RST.mask()));
        GraphicDriver.open(Modules.G1216, graphic.wiring());
        assertThat(resets).contains(0);
    }

    @Test
    void refusesWhatIsOutOfRange() {
        var driver =
                CharacterDriver.open(Modules.L4044, Emulator.of(Modules.L4044).wiring());
        driver.selectMask(3);
        driver.write(0xFF);
        for (Runnable call : List.<Runnable>of(
                () -> driver.select(-1),
                () -> driver.selectMask(0),
                () -> driver.selectMask(4),
                () -> driver.write(0x100),
                () -> driver.instruction(-1),
                () -> driver.setDdAddress(0x80),
                () -> driver.functionSet(2, 11),
                () -> driver.functionSet(3, 8))) {
            assertThatIllegalArgumentException().isThrownBy(call::run);
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> driver.select(2))
                .withMessage("L4044 has controllers 0 to 1, not 2");
    }

    @Test
    void refusesEveryCallOnceClosed() {
        var driver = CharacterDriver.open(Modules.L1672, panel.wiring().withReads());
        driver.close();
        for (Runnable call : List.<Runnable>of(
                driver::clear, driver::status, () -> driver.backlight(Backlight.OFF), () -> driver.batch(() -> {}))) {
            assertThatIllegalStateException().isThrownBy(call::run).withMessageContaining("closed");
        }
    }

    @Test
    void aFailedOpeningClosesThePort() {
        boolean[] closed = {false};
        Wiring wiring = Connection.parse("emulated:pcf8574").open(Modules.L1672, () -> closed[0] = true);
        assertThatIllegalArgumentException().isThrownBy(() -> GraphicDriver.attach(Modules.G1216, wiring));
        assertThat(closed).containsExactly(true);
    }

    private void assertSends(Runnable call, Integer... codes) {
        sent.clear();
        call.run();
        assertThat(sent).containsExactly(codes);
    }
}
