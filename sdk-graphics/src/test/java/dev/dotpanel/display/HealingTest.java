package dev.dotpanel.display;

import static dev.dotpanel.testing.PanelAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dotpanel.bus.Backlight;
import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Fault;
import dev.dotpanel.ui.Label;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What marks a module as damaged, and what puts it right, on both families. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HealingTest {
    private static final long POWER_ON = 50_000_000;

    @Nested
    class OnText extends Cases {
        OnText() {
            super(Emulator.of(Modules.L4044));
        }
    }

    @Nested
    class OnDots extends Cases {
        OnDots() {
            super(Emulator.of(Modules.G1216));
        }
    }

    abstract static class Cases {
        private final Emulator emulator;
        private final Display display;
        private final Semaphore frames = new Semaphore(0);
        private boolean unplugged;

        Cases(Emulator emulator) {
            this.emulator = emulator;
            var pins = emulator.pins();
            var port = new IdlePins() {
                @Override
                public void write(int levels) {
                    if (unplugged) {
                        throw new DeviceException("Unplugged");
                    }
                    pins.write(levels);
                }

                @Override
                public int read() {
                    return pins.read();
                }

                @Override
                public long nanos() {
                    return pins.nanos();
                }

                @Override
                public void waitUntil(long nanos) {
                    pins.waitUntil(nanos);
                }

                @Override
                public boolean idleUntil(long nanos) {
                    return pins.idleUntil(nanos);
                }

                @Override
                public void flush() {
                    frames.release();
                }
            };
            display = Display.open(emulator.module(), Wiring.parallel8(port).withReads());
            show("steady");
        }

        private Plan show(String text) {
            display.draw(Label.of(text));
            return display.lastPlan();
        }

        private boolean isBlank() {
            return !emulator.glass().toString().contains("#");
        }

        @Test
        void theRepairThreadRepairsAProgramThatNeitherDrawsNorPauses() throws InterruptedException {
            emulator.inject(Fault.POWER_CYCLE);
            emulator.advanceTo(emulator.nanos() + POWER_ON);
            frames.drainPermits();
            display.repairEvery(Duration.ofMillis(100));

            emulator.advanceTo(emulator.nanos() + 100_000_000);
            frames.acquire();
            display.close();

            assertThat(emulator).containsText("steady");
        }

        @Test
        void aPeriodicRepairComesOnceInEachPeriodSkipsTheWaitForPowerAndCanBeStopped() {
            display.repairEvery(Duration.ofHours(1));
            assertThat(emulator).writesAtMost(0, () -> display.sleep(3_599_000));

            display.sleep(1000);
            assertThat(display.lastPlan().writes()).isGreaterThan(80);
            assertThat(display.lastPlan().busNanos()).isBetween(1L, POWER_ON);
            assertThat(emulator).writesAtMost(0, () -> display.sleep(3_599_000));

            display.repairEvery(Duration.ZERO);
            assertThat(emulator).writesAtMost(0, () -> display.sleep(9_000_000));
            assertThatThrownBy(() -> display.repairEvery(Duration.ofSeconds(-1)))
                    .hasMessageContaining("negative");
        }

        @Test
        void aPeriodicRepairThatFailsIsReportedByTheNextFrameAndTriedAgain() {
            display.repairEvery(Duration.ofHours(1));
            unplugged = true;

            assertThat(display.sleep(3_600_000)).isTrue();

            assertThatThrownBy(() -> show("steady")).hasMessage("Unplugged");
            unplugged = false;
            emulator.inject(Fault.POWER_CYCLE);
            assertThat(show("steady").busNanos()).isGreaterThan(POWER_ON);
            assertThat(emulator).containsText("steady");
        }

        @Test
        void aBacklightCallThatFailsMakesTheNextFrameARepair() {
            display.backlight(Backlight.RED);
            assertThat(display.backlight()).isEqualTo(Backlight.RED);
            assertThat(emulator.glass().backlight()).isEqualTo(Backlight.RED);
            assertThat(show("steady").writes()).isZero();

            unplugged = true;
            assertThatThrownBy(() -> display.backlight(Backlight.OFF)).hasMessage("Unplugged");
            unplugged = false;
            emulator.inject(Fault.POWER_CYCLE);

            show("steady");
            assertThat(emulator).containsText("steady");
        }

        @Test
        void aFrameAfterVerifyingDoesNotTrustTheAddressesThatReadingMoved() {
            assertThat(display.verify()).isTrue();

            assertThat(show("steady on").busNanos()).isLessThan(2_000_000);

            assertThat(emulator).containsText("steady on").hasNoFindings();
        }

        @Test
        void aModuleThatCouldNotBeReadCountsAsDamaged() {
            unplugged = true;
            assertThatThrownBy(display::verify).hasMessage("Unplugged");
            unplugged = false;

            assertThat(display.verify()).isFalse();
            show("steady");
            assertThat(display.verify()).isTrue();
        }

        @Test
        void aDisplayThatIsOffStaysOffThroughFramesAndRepairs() {
            display.switchOff();
            assertThat(display.isOn()).isFalse();
            assertThat(isBlank()).isTrue();
            assertThat(display.lastPlan().writes()).isOne();
            assertThat(emulator).writesAtMost(0, display::switchOff);
            emulator.onTransfer(transfer -> assertThat(display.isOn() || transfer.value() % 8 != 7 || isBlank())
                    .isTrue());

            show("unseen");
            display.repair();
            assertThat(isBlank()).isTrue();
            assertThat(display.verify()).isTrue();

            display.switchOn();
            assertThat(emulator).containsText("unseen").hasNoFindings();
        }

        @Test
        void switchingADamagedModuleOnRepairsIt() {
            display.switchOff();
            emulator.inject(Fault.POWER_CYCLE);
            unplugged = true;
            assertThatThrownBy(() -> show("other")).hasMessage("Unplugged");
            unplugged = false;

            display.switchOn();

            assertThat(emulator).containsText("other");
        }
    }
}
