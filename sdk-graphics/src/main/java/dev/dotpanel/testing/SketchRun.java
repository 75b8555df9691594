package dev.dotpanel.testing;

import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.host.Hosts;
import dev.dotpanel.input.Key;
import dev.dotpanel.preview.PanelPng;
import dev.dotpanel.render.GifRecording;
import dev.dotpanel.render.Lag;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs an unchanged program in a unit test, on an emulator. The program is paused between the test's calls, so the test
 * sees only complete frames. Time is virtual: an hour takes only as long as drawing its frames.
 *
 * <pre>{@code
 * try (var run = SketchRun.start(Thermostat::main)) {
 *     run.press(Key.UP).advance(Duration.ofSeconds(5));
 *     assertThat(run).containsText("21.5").hasNoFindings();
 * }
 * }</pre>
 *
 * <p>The program must open its display with no wiring of its own, and pause in that display's {@code nextFrame} or
 * {@code sleep}. If it throws, or neither pauses nor ends within 30 s, the call that let it run throws an {@link
 * AssertionError}. Runs are independent, so tests may run in parallel.
 */
public final class SketchRun implements AutoCloseable {
    /** A program's {@code main} method. */
    @FunctionalInterface
    public interface Sketch {
        /**
         * Runs the program.
         *
         * @throws Exception if it fails
         */
        void run(String[] args) throws Exception;
    }

    private static final Duration SLOW_STEP = Duration.ofMillis(250);

    private final Lockstep lockstep;
    private final TestHost host;
    private final Thread main;
    private long mostWrites;
    private @Nullable Film film;

    SketchRun(Sketch sketch, String[] args, Duration patience) {
        lockstep = new Lockstep(patience);
        host = new TestHost(lockstep);
        main = new Thread(() -> runMain(sketch, args), "sketch");
        main.setDaemon(true);
        lockstep.start(main);
        // A frame loop asks for its first frame before it draws, and is given it at once.
        if (lockstep.due() <= host.now()) {
            step();
        }
        host.advanceTo(host.now());
    }

    /** Runs a program until it has drawn its first frame and paused, or has ended. */
    public static SketchRun start(Sketch sketch, String... args) {
        return new SketchRun(sketch, args.clone(), Duration.ofSeconds(30));
    }

    private void runMain(Sketch sketch, String[] args) {
        Throwable thrown = null;
        try {
            Hosts.use(host);
            sketch.run(args);
        } catch (Throwable e) {
            thrown = e;
        }
        lockstep.ended(thrown);
    }

    /** Presses and releases each key in turn, with a frame after each. */
    public SketchRun press(Key... keys) {
        for (Key key : keys) {
            host.keys.tap(key);
            advanceFrames(1);
        }
        return this;
    }

    /**
     * Turns an encoder clockwise, or anticlockwise if negative, so slowly that a number changes by one step for each
     * click.
     */
    public SketchRun turn(int steps) {
        return turn(steps, SLOW_STEP.multipliedBy(Math.abs((long) steps)));
    }

    /** Turns an encoder by this many steps, evenly spread over a time, with a frame after the last. */
    public SketchRun turn(int steps, Duration time) {
        if (time.isNegative()) {
            throw new IllegalArgumentException("A turn cannot take a negative time: " + time);
        }
        long count = Math.abs((long) steps);
        for (long step = 0; step < count; step++) {
            advance(time.dividedBy(count));
            host.keys.turn(Integer.signum(steps));
        }
        return advanceFrames(count == 0 ? 0 : 1);
    }

    /**
     * Holds a key down for a time, and releases it. {@code Keys.strokes} gives its repeats and its long press; for {@code
     * Keys.pressed} it is one press.
     */
    public SketchRun hold(Key key, Duration time) {
        host.keys.down(key);
        advance(time);
        host.keys.up(key);
        return this;
    }

    /** Lets this much time pass, and runs every frame in that time. Time passes after the program's end too. */
    public SketchRun advance(Duration time) {
        if (time.isNegative()) {
            throw new IllegalArgumentException("Time cannot go back by " + time.abs());
        }
        advanceTo(host.now() + time.toNanos());
        return this;
    }

    /** Lets the program go on through this many pauses, however long they are. It fails if the program has ended. */
    public SketchRun advanceFrames(int frames) {
        if (frames < 0) {
            throw new IllegalArgumentException("Cannot advance by " + frames + " frames");
        }
        for (int frame = 0; frame < frames; frame++) {
            if (!isRunning()) {
                throw new AssertionError("The sketch has ended, and draws no more frames");
            }
            step();
        }
        return this;
    }

    /** Whether the program has not ended yet. */
    public boolean isRunning() {
        return lockstep.isPaused();
    }

    /** The emulator behind the display that the program opened last. It can still be read after the end. */
    public Emulator emulator() {
        List<Emulator> emulators = openedTogether();
        return emulators.get(emulators.size() - 1);
    }

    /** The emulator behind each display that the program has opened, in that order. They share one set of keys. */
    public List<Emulator> emulators() {
        return host.emulators();
    }

    List<Emulator> openedTogether() {
        List<Emulator> emulators = host.openedTogether();
        if (emulators.isEmpty()) {
            throw new AssertionError("The sketch has opened no display, or only one with a wiring of its own");
        }
        return emulators;
    }

    /**
     * Saves a picture of the module as it looks now.
     *
     * @throws UncheckedIOException if the file cannot be written
     */
    public SketchRun savePng(Path file) {
        try {
            PanelPng.write(emulator().module(), emulator().glass(), file);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Records the module while an action presses keys and advances time, and saves that as an animated GIF.
     *
     * @throws UncheckedIOException if the file cannot be written
     */
    public SketchRun saveGif(Path file, Runnable action) {
        Emulator filmed = emulator();
        try (var gif =
                new GifRecording(filmed.module(), filmed.module().look(), Lag.at(25), Files.newOutputStream(file))) {
            gif.add(filmed.glass(), host.now());
            film = new Film(gif, filmed, host.now());
            action.run();
            gif.add(filmed.glass(), host.now());
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            film = null;
        }
    }

    /**
     * Makes {@code nextFrame} or {@code sleep} return false, and waits for the program to end. A program that continues
     * is stopped by force.
     */
    @Override
    public void close() {
        lockstep.stop(main);
    }

    long mostWritesDuring(Runnable action) {
        mostWrites = 0;
        action.run();
        return mostWrites;
    }

    private void advanceTo(long end) {
        for (int standstill = 0; lockstep.due() <= end; ) {
            long before = host.now();
            step();
            standstill = host.now() == before ? standstill + 1 : 0;
            if (standstill > 10_000) {
                throw new AssertionError("The sketch pauses again and again for no time at all");
            }
        }
        pass(end);
    }

    private void step() {
        pass(lockstep.due());
        long before = writes();
        lockstep.wake();
        host.advanceTo(host.now());
        mostWrites = Math.max(mostWrites, writes() - before);
    }

    private void pass(long end) {
        if (film != null) {
            film.shootUntil(end, host);
        }
        host.advanceTo(end);
    }

    private long writes() {
        return host.emulators().stream().mapToLong(Emulator::writes).sum();
    }
}
