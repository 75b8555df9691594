package dev.dotpanel.docs;

import static dev.dotpanel.testing.PanelAssert.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dotpanel.compiler.Bytecode;
import dev.dotpanel.compiler.SketchLoader;
import dev.dotpanel.docs.Block.Result;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.render.CellText;
import dev.dotpanel.testing.SketchRun;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Runs an example, and compares what its page says that it shows with what it does show. */
final class StaleResults {
    private static final long SECOND = 1_000_000_000;
    private static final long LONGEST_RUN = 5 * SECOND;

    private StaleResults() {}

    /**
     * The results that are wrong, last first, each with the lines that it should have. The picture of an example that
     * ends is its last. That of one that goes on may be any frame, and is otherwise the one after a second.
     */
    static Map<Result, List<String>> of(Bytecode sketch, List<Result> results) throws ReflectiveOperationException {
        var main = SketchLoader.mainMethod(sketch);
        var stale = new TreeMap<Result, List<String>>(
                Comparator.comparing(Result::line).reversed());
        var unseen = new HashSet<>(results);
        var printed = new ByteArrayOutputStream();
        PrintStream console = System.out;
        System.setOut(new PrintStream(printed, true, UTF_8));
        try (var run = SketchRun.start(args -> main.invoke(null, (Object) args))) {
            for (Emulator panel = panel(run); panel != null; panel = panel(run.advanceFrames(1))) {
                if (!run.isRunning()) {
                    unseen.addAll(results);
                }
                for (Result result : results) {
                    if (!result.format().equals("output")
                            && (panel.nanos() < SECOND || !run.isRunning() || !stale.containsKey(result))) {
                        stale.put(result, picture(panel, result.format()));
                    }
                    if (shows(panel, result)) {
                        unseen.remove(result);
                    }
                }
                if (!run.isRunning() || panel.nanos() > LONGEST_RUN) {
                    break;
                }
            }
        } finally {
            System.setOut(console);
        }
        List<String> output = stripped(printed.toString(UTF_8));
        for (Result result : results) {
            if (stale.putIfAbsent(result, output) == null
                    && !output.isEmpty()
                    && output.equals(stripped(result.text()))) {
                unseen.remove(result);
            }
        }
        stale.keySet().retainAll(unseen);
        return stale;
    }

    /** Null if the example has opened none, in which case its pictures are what it prints. */
    private static Emulator panel(SketchRun run) {
        try {
            return run.emulator();
        } catch (AssertionError none) {
            return null;
        }
    }

    private static boolean shows(Emulator panel, Result result) {
        if (result.format().equals("output") || result.text().isBlank()) {
            return false;
        }
        try {
            if (result.format().equals("dots")) {
                assertThat(panel).showsAt(0, 0, result.text());
            } else {
                assertThat(panel).showsText(result.text().replaceAll("[⓪①-⑦]", "¤"));
            }
            return true;
        } catch (AssertionError different) {
            return false;
        }
    }

    private static List<String> picture(Emulator panel, String format) {
        if (format.equals("screen")) {
            return new CellText((CharacterEmulator) panel)
                    .rows().stream().map(row -> "|" + row + "|").toList();
        }
        List<String> rows = panel.glass().rows();
        int right = rows.stream().mapToInt(row -> row.lastIndexOf('#')).max().orElseThrow();
        int bottom = IntStream.range(0, rows.size())
                .filter(y -> rows.get(y).contains("#"))
                .max()
                .orElse(0);
        return rows.stream()
                .limit(bottom + 2)
                .map(row -> row.substring(0, Math.min(row.length(), right + 2)))
                .toList();
    }

    private static List<String> stripped(String text) {
        return text.stripTrailing().lines().map(String::stripTrailing).toList();
    }
}
