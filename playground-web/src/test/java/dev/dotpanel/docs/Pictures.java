package dev.dotpanel.docs;

import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.display.TextDisplay;
import dev.dotpanel.docs.SketchRun.Frame;
import dev.dotpanel.emulator.Emulator;
import java.util.List;
import java.util.stream.IntStream;

/** Compares what a page says an example shows with what it did show. */
final class Pictures {
    private static final String GLYPHS = "[⓪①-⑦]";

    private Pictures() {}

    static boolean match(Block.Result result, SketchRun run) {
        List<String> expected = result.text().lines().toList();
        if (expected.isEmpty()) {
            return false;
        } else if (result.format().equals("output") || run.frames().isEmpty()) {
            return stripped(expected).equals(stripped(run.printed()));
        }
        return run.frames().stream()
                .anyMatch(frame ->
                        result.format().equals("dots") ? isCorner(expected, frame.dots()) : isScreen(expected, frame));
    }

    /** What the block should hold: for a loop, the frame after one second. */
    static List<String> actual(Block.Result result, SketchRun run) {
        if (result.format().equals("output") || run.frames().isEmpty()) {
            return stripped(run.printed());
        }
        Frame frame = run.frames().stream()
                .filter(candidate -> candidate.nanos() >= 1_000_000_000)
                .findFirst()
                .orElse(run.frames().get(run.frames().size() - 1));
        return result.format().equals("dots") ? inkedCorner(frame.dots()) : barred(frame.text());
    }

    private static boolean isCorner(List<String> corner, List<String> rows) {
        return corner.size() <= rows.size()
                && IntStream.range(0, corner.size())
                        .allMatch(y -> !corner.get(y).isEmpty() && rows.get(y).startsWith(corner.get(y)));
    }

    private static List<String> inkedCorner(List<String> rows) {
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

    /** A cell is right if the emulator reads it as that sign, or if it has the dots that a display gives the sign. */
    private static boolean isScreen(List<String> expected, Frame frame) {
        if (!(frame.module() instanceof CharacterModule module) || expected.size() != module.rows()) {
            return false;
        }
        var spelt = Emulator.of(module);
        try (var lcd = TextDisplay.open(spelt)) {
            lcd.show(expected.stream()
                    .map(row -> row.replaceAll("^\\||\\|$", "").replaceAll(GLYPHS, " "))
                    .toArray(String[]::new));
        }
        List<String> speltDots = spelt.glass().rows();
        for (int row = 0; row < module.rows(); row++) {
            int[] wanted = expected.get(row).codePoints().toArray();
            if (wanted.length != module.columns() + 2) {
                return false;
            }
            for (int column = 0; column < module.columns(); column++) {
                if (wanted[column + 1] != frame.text().get(row).codePointAt(column)
                        && !cell(speltDots, module, column, row).equals(cell(frame.dots(), module, column, row))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static List<String> cell(List<String> dots, CharacterModule module, int column, int row) {
        return dots.subList(row * module.cellHeight(), (row + 1) * module.cellHeight()).stream()
                .map(line -> line.substring(column * 5, column * 5 + 5))
                .toList();
    }

    private static List<String> barred(List<String> rows) {
        return rows.stream().map(row -> "|" + row.replace('ﾟ', '°') + "|").toList();
    }

    private static List<String> stripped(List<String> lines) {
        return String.join("\n", lines)
                .stripTrailing()
                .lines()
                .map(String::stripTrailing)
                .toList();
    }
}
