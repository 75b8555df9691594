package dev.dotpanel.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.input.Key;
import dev.dotpanel.render.GifRecording;
import dev.dotpanel.render.Lag;
import dev.dotpanel.testing.SketchRun;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The GIF that opens the README is the PrinterPanel example, used with an encoder. -Ddocs.accept films it again. */
class ReadmeFilmTest {
    private static final Path FILM = Path.of(System.getProperty("dotpanel.root"), "docs/printer.gif");

    @Test
    void itShowsTheExampleAsItIsNow() throws IOException, ReflectiveOperationException {
        Method main = Class.forName("PrinterPanel").getMethod("main", String[].class);
        var gif = new ByteArrayOutputStream();
        try (var run = SketchRun.start(args -> main.invoke(null, (Object) args))) {
            var module = run.emulator().module();
            try (var film = new GifRecording(module, module.look(), Lag.NONE, gif)) {
                watch(run, film, 50);
                watch(run.press(Key.OK), film, 18);
                for (int step = 0; step < 10; step++) {
                    watch(run.turn(step < 5 ? 1 : -1), film, step < 5 ? 8 : 3);
                }
                watch(run.press(Key.OK), film, 18);
                for (int step = 0; step < 15; step++) {
                    watch(run.turn(1), film, 3);
                }
                watch(run, film, 12);
                watch(run.press(Key.OK), film, 15);
                watch(run.press(Key.BACK), film, 75);
            }
        }
        if (Boolean.getBoolean("docs.accept")) {
            Files.write(FILM, gif.toByteArray());
        }
        assertThat(Arrays.equals(Files.readAllBytes(FILM), gif.toByteArray()))
                .as("%s is current; -Ddocs.accept writes it", FILM)
                .isTrue();
    }

    /** Looks between frames only, so that no picture is caught half written. */
    private static void watch(SketchRun run, GifRecording film, int frames) throws IOException {
        for (int frame = 0; frame < frames; frame++) {
            film.add(run.emulator().glass(), run.emulator().nanos());
            run.advanceFrames(1);
        }
    }
}
