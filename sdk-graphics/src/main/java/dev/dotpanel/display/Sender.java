package dev.dotpanel.display;

import dev.dotpanel.bus.Backlight;
import dev.dotpanel.bus.Port;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.driver.Driver;
import dev.dotpanel.plan.Opening;
import dev.dotpanel.plan.Planner;
import dev.dotpanel.plan.Program;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends what the planner plans, and keeps track of whether the module can be trusted. It is used under the display's
 * lock.
 */
final class Sender {
    /** How far the module agrees with the planner. Any use of the bus that fails leaves it {@link #DAMAGED}. */
    private enum Health {
        /** It holds what the planner believes. */
        SOUND,
        /** Nothing is known to be wrong, but it is time to set everything again. */
        STALE,
        /** It may be in any state, and may only just have got its power back. */
        DAMAGED
    }

    final RepairTimer timer;

    private final Driver driver;
    private final Planner planner;
    private final Port clock;

    /** Whether other programs may write to the module between frames, and to the latch of its backpack. */
    private final boolean shared;

    private final boolean sharedLatch;
    private Health health = Health.SOUND;

    private @Nullable Program sent;
    private @Nullable Plan beforeHandOver;
    private int sentWrites;
    private long sentNanos;

    Sender(Driver driver, Planner planner, Wiring wiring, Opening opening) {
        this.driver = driver;
        this.planner = planner;
        clock = wiring.port();
        shared = opening.rows() != Opening.ALL_ROWS;
        sharedLatch = shared && wiring.backpack().isPresent();
        timer = new RepairTimer(clock);
    }

    /** Sends the frame last drawn, as a repair if one is needed or due. */
    void sendFrame() {
        if (health == Health.SOUND && timer.isDue()) {
            health = Health.STALE;
        }
        if (shared) {
            planner.forgetAddresses();
        }
        if (health != Health.SOUND) {
            timer.noteRepair();
            planner.forget();
        }
        send(planner.plan());
    }

    void repair() {
        health = Health.DAMAGED;
        sendFrame();
    }

    void switchTo(boolean on) {
        Program program = planner.planSwitch(on);
        if (health == Health.SOUND) {
            send(program);
        } else {
            sendFrame();
        }
    }

    /** Leaves a sound module as the next program must assume it to be. */
    void handOver() {
        if (health == Health.SOUND && planner.isMoved()) {
            Plan lastFrame = lastPlan();
            send(planner.planHandOver());
            beforeHandOver = lastFrame;
        }
    }

    private void send(Program program) {
        long startedAt = clock.nanos();
        long writesBefore = driver.writes();
        sent = program;
        beforeHandOver = null;
        try {
            driver.batch(new Transmission(program, begin()));
            health = Health.SOUND;
        } finally {
            sentWrites = (int) (driver.writes() - writesBefore);
            sentNanos = sentWrites == 0 ? 0 : clock.nanos() - startedAt;
        }
    }

    void backlight(Backlight state) {
        Health before = begin();
        driver.backlight(state);
        health = before;
    }

    /** Runs a comparison of the module's RAM as one frame. A module that fails it is damaged. */
    boolean verify(BooleanSupplier ramMatches) {
        if (begin() == Health.DAMAGED) {
            return false;
        }
        boolean[] matched = {false};
        driver.batch(() -> matched[0] = ramMatches.getAsBoolean());
        planner.forgetAddresses();
        health = matched[0] ? Health.SOUND : Health.DAMAGED;
        return matched[0];
    }

    /** Comes before each use of the bus: the module counts as damaged until that has worked. Returns how it was. */
    private Health begin() {
        Health before = health;
        health = Health.DAMAGED;
        return before;
    }

    Plan lastPlan() {
        return beforeHandOver != null ? beforeHandOver : Plan.of(driver.module(), planner, sent, sentWrites, sentNanos);
    }

    /** A class and not a lambda, since the first lambda adds tens of milliseconds to the start of a short program. */
    private final class Transmission implements Runnable {
        private final Program program;
        private final Health found;

        Transmission(Program program, Health found) {
            this.program = program;
            this.found = found;
        }

        @Override
        public void run() {
            if (found == Health.DAMAGED) {
                driver.awaitPowerOn();
            }
            if (found != Health.SOUND) {
                driver.resynchronize();
            } else if (sharedLatch && program.length() > 0) {
                // This sets every wire again, so that RS is as the driver believes before E rises.
                driver.backlight(driver.backlight());
            }
            for (int i = 0; i < program.length(); i++) {
                driver.selectMask(program.controllers(i));
                if (program.isData(i)) {
                    driver.write(program.value(i));
                } else {
                    driver.instruction(program.value(i));
                }
            }
        }
    }
}
