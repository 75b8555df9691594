package dev.dotpanel.docs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dotpanel.bus.PinPort;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.compiler.Bytecode;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.host.Hosts;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs a compiled example against an emulator until it ends, or until it has had five seconds of virtual time. */
final class SketchRun {
    private static final long STOP_NANOS = 5_000_000_000L;

    /** The panel at one moment. The text is empty on a graphic module. */
    record Frame(LcdModule module, long nanos, List<String> dots, List<String> text) {}

    private final List<Frame> frames = new ArrayList<>();
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private Emulator emulator;
    private boolean stopped;

    SketchRun(Bytecode sketch) throws Exception {
        var main = new Loader(sketch).loadClass(sketch.mainClass()).getDeclaredMethod("main", String[].class);
        main.setAccessible(true);
        var run = new FutureTask<>(() -> {
            Hosts.use(this::connect);
            try {
                return main.invoke(null, (Object) new String[0]);
            } catch (InvocationTargetException e) {
                throw new AssertionError("The example threw " + e.getCause(), e.getCause());
            }
        });
        var thread = new Thread(run, "example");
        thread.setDaemon(true);
        PrintStream console = System.out;
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            thread.start();
            run.get(60, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            thread.interrupt();
            throw new AssertionError("The example must end, or loop on nextFrame", e);
        } finally {
            System.setOut(console);
        }
        if (emulator != null && !stopped) {
            frames.clear();
            snap();
        }
    }

    /** What a picture may show: the last state of an example that ends, or any frame of one that loops. */
    List<Frame> frames() {
        return frames;
    }

    List<String> printed() {
        return printed.toString(UTF_8).lines().toList();
    }

    private void snap() {
        frames.add(new Frame(
                emulator.module(),
                emulator.nanos(),
                emulator.glass().rows(),
                emulator instanceof CharacterEmulator characters ? characters.text() : List.of()));
    }

    private Wiring connect(LcdModule module) {
        emulator = Emulator.of(module);
        frames.clear();
        PinPort pins = emulator.pins();
        var watched = new PinPort() {
            @Override
            public void write(int levels) {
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
                stopped |= pins.nanos() > STOP_NANOS;
                return pins.idleUntil(nanos) && !stopped;
            }

            @Override
            public void flush() {
                if (!stopped) {
                    snap();
                }
            }
        };
        return module instanceof CharacterModule ? Wiring.parallel4(watched) : Wiring.parallel8(watched);
    }

    private static final class Loader extends ClassLoader {
        private final Bytecode sketch;

        Loader(Bytecode sketch) {
            super(SketchRun.class.getClassLoader());
            this.sketch = sketch;
        }

        /** The sketch comes first, since the playground's examples share its package. */
        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            byte[] bytes = sketch.classes().get(name);
            if (bytes == null) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
        }
    }
}
