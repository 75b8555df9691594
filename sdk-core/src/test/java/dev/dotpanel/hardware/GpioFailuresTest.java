package dev.dotpanel.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.I2cPort;
import dev.dotpanel.bus.Pin;
import dev.dotpanel.bus.ShiftPort;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.hardware.device.Line;
import dev.dotpanel.input.Key;
import dev.dotpanel.instruction.Wires;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The order in which single pins are written, and what happens when one of them fails. */
class GpioFailuresTest {
    private final List<String> calls = new ArrayList<>();
    private int broken = -1;

    private final Board board = new Board(null, Board.REAL_CLOCK) {
        @Override
        I2cPort device(int bus, int address) {
            throw new IllegalStateException("busy");
        }

        @Override
        Line.Output output(int gpio, boolean high) {
            call(gpio, high ? "claimed high" : "claimed low");
            return new Line.Output() {
                @Override
                public void set(boolean level) {
                    call(gpio, level ? "high" : "low");
                }

                @Override
                public void close() {
                    call(gpio, "released");
                }
            };
        }

        @Override
        Line.Input input(int gpio, boolean contact) {
            throw new IllegalStateException("busy");
        }
    };

    @Test
    void theModuleIsSilencedBeforeItsDataWiresAreDriven() {
        open();
        assertThat(calls).startsWith("2 claimed low", "3 claimed low").hasSize(7);
    }

    @Test
    void eFallsFirstAndRisesLastAndARepairWritesEveryPin() {
        Wiring wiring = open();
        calls.clear();
        wiring.pins().write(Wires.E | Wires.RS);
        wiring.pins().write(0x10);
        assertThat(calls).containsExactly("1 high", "2 high", "2 low", "1 low", "4 high");

        calls.clear();
        wiring.pins().restore();
        wiring.pins().write(0x10);
        assertThat(calls).hasSize(7);
    }

    @Test
    void aPinThatFailsIsNamedAndWrittenAgain() {
        Wiring wiring = open();
        broken = 1;
        assertThatExceptionOfType(DeviceException.class)
                .isThrownBy(() -> wiring.pins().write(Wires.RS))
                .withMessage("GPIO 1 failed (broken)");
        broken = -1;
        calls.clear();
        wiring.pins().write(0);
        assertThat(calls).containsExactly("1 low");
    }

    @Test
    void oneFailedReleaseDoesNotStopTheOthers() {
        Wiring wiring = open();
        broken = 2;
        calls.clear();
        assertThatExceptionOfType(DeviceException.class).isThrownBy(wiring.port()::close);
        assertThat(calls).hasSize(6).allMatch(call -> call.endsWith("released"));
        assertThatIllegalStateException().isThrownBy(() -> wiring.pins().write(0));
        assertThatIllegalStateException().isThrownBy(() -> wiring.pins().read());
    }

    @Test
    void aShiftRegistersPinsBehaveAlike() {
        var port = (ShiftPort) board.shiftRegister(Backpack.ADAFRUIT_292_SPI, 7, 8, 9, PinMap.empty())
                .port();
        broken = 8;
        assertThatExceptionOfType(DeviceException.class)
                .isThrownBy(() -> port.write(ShiftPort.CLOCK))
                .withMessage("GPIO 8 failed (broken)");
        broken = -1;
        port.write(ShiftPort.LATCH);
        assertThat(calls).containsExactly("7 claimed low", "8 claimed low", "9 claimed low", "8 low", "9 high");
        port.close();
        assertThatIllegalStateException().isThrownBy(() -> port.write(0));
    }

    @Test
    void refusesBeforeClaimingAnything() {
        PinMap none = PinMap.empty();
        PinMap wire = none.with(Pin.RS, 1);
        for (Runnable call : List.<Runnable>of(
                () -> board.wiring(Modules.L1672, wire),
                () -> board.wiring(Backpack.PCF8574, 1, 0x27, wire),
                () -> board.wiring(Backpack.ADAFRUIT_292_SPI, 1, 0x27, none),
                () -> board.shiftRegister(Backpack.ADAFRUIT_292_SPI, 7, 8, 9, wire),
                () -> board.shiftRegister(Backpack.ADAFRUIT_292_SPI, 7, 8, 9, none.withButton(Key.OK, 9)),
                () -> board.i2c(-1, 0x27),
                () -> board.i2c(1, 0x07),
                () -> board.i2c(1, 0x78),
                () -> none.with(Pin.RS, -1),
                () -> wire.with(Pin.RS, 2))) {
            assertThatIllegalArgumentException().isThrownBy(call::run);
        }
        assertThat(calls).isEmpty();
        for (int address : new int[] {0x08, 0x77}) {
            assertThatExceptionOfType(DeviceException.class)
                    .isThrownBy(() -> board.i2c(0, address))
                    .withMessageContainingAll("Cannot open", "/dev/i2c-0", "busy");
        }
    }

    private Wiring open() {
        return Connection.parse("gpio:rs=1,e=2,rw=3,d4=4,d5=5,d6=6,d7=7").open(Modules.L1672, board);
    }

    private void call(int gpio, String what) {
        if (gpio == broken) {
            throw new IllegalStateException("broken");
        }
        calls.add(gpio + " " + what);
    }
}
