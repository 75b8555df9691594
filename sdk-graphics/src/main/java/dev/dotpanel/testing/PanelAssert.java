package dev.dotpanel.testing;

import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Finding;
import dev.dotpanel.font.Font;
import dev.dotpanel.font.Fonts;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Checks of what a panel shows, for any test framework. A check that fails throws an {@link AssertionError} with a
 * picture of the difference; one that passes returns this, so that checks can be chained. Each looks at the panel as it
 * is at that moment.
 *
 * <p>A check that makes no sense for its subject, such as findings of a canvas, throws {@link IllegalStateException}.
 */
public final class PanelAssert {
    private final Supplier<String> picture;
    private final @Nullable Supplier<List<Emulator>> emulators;
    private final ToLongFunction<Runnable> frameWrites;

    private PanelAssert(Supplier<String> picture) {
        this.picture = picture;
        emulators = null;
        frameWrites = action -> emulator().writes();
    }

    private PanelAssert(Supplier<List<Emulator>> emulators, ToLongFunction<Runnable> frameWrites) {
        picture = () -> emulator().glass().toString();
        this.emulators = emulators;
        this.frameWrites = frameWrites;
    }

    /** Starts checks of a canvas. */
    public static PanelAssert assertThat(Canvas canvas) {
        return new PanelAssert(canvas::toString);
    }

    /** Starts checks of the dots that are on in a bitmap. */
    public static PanelAssert assertThat(Bitmap bitmap) {
        return new PanelAssert(bitmap::toString);
    }

    /** Starts checks of an emulated module, and so of the display that is open on it. */
    public static PanelAssert assertThat(Emulator emulator) {
        return new PanelAssert(() -> List.of(emulator), action -> {
            long before = emulator.writes();
            action.run();
            return emulator.writes() - before;
        });
    }

    /**
     * Starts checks of the display that a running program opened last. If it has several, {@code containsText} and {@code
     * hasNoFindings} look at all of them; {@link SketchRun#emulators} gives each one for the other checks.
     */
    public static PanelAssert assertThat(SketchRun run) {
        return new PanelAssert(run::openedTogether, run::mostWritesDuring);
    }

    /**
     * Requires these rows of {@code #} and {@code .} at the top left, and nothing else. A character module's dots are
     * counted without the gaps between its cells.
     */
    public PanelAssert shows(String picture) {
        Dots actual = dots();
        Dots expected = Dots.of(picture);
        checkFits(expected, 0, 0, actual, actual.trimmed());
        expected = expected.part(0, 0, actual.width(), actual.height());
        return check(actual, expected, 0, 0, actual.trimmed());
    }

    /** Requires these rows of {@code #} and {@code .} with their top left corner at (x, y), whatever is around them. */
    public PanelAssert showsAt(int x, int y, String picture) {
        Dots whole = dots();
        Dots expected = Dots.of(picture);
        if (expected.height() == 0) {
            throw new IllegalArgumentException("The picture is empty");
        }
        checkFits(expected, x, y, whole, whole);
        Dots actual = whole.part(x, y, expected.width(), expected.height());
        return check(actual, expected, x, y, actual);
    }

    /**
     * Requires these rows on a character module, as separate strings or as one text block. Cells and rows that are left
     * out must be blank, and a row may be written between two {@code |}. A letter matches whether it comes from the ROM
     * or is a custom character; {@code ¤} matches any custom character.
     */
    public PanelAssert showsText(String... rows) {
        Subject.of(emulator()).check(rows);
        return this;
    }

    /**
     * Requires this text somewhere, as any built-in widget draws it: in cells, in big digits, or in one of the {@link Fonts}
     * at any scale, dark or light. It may be wrapped over lines that fill most of the width.
     */
    public PanelAssert containsText(String text) {
        List<Subject> subjects = emulators == null
                ? List.of(new Subject.OfDots(dots()))
                : emulators().stream().map(Subject::of).toList();
        if (subjects.stream().noneMatch(subject -> subject.contains(text))) {
            throw new AssertionError(
                    subjects.stream().map(subject -> subject.missing(text)).collect(Collectors.joining("\n")));
        }
        return this;
    }

    /** Requires this text somewhere in this font, dark on light or light on dark, with nothing drawn through it. */
    public PanelAssert containsText(String text, Font font) {
        TextSearch.requireDots(text, font);
        List<TextSearch> searches = emulators == null
                ? List.of(new TextSearch(dots()))
                : emulators().stream()
                        .map(each -> new TextSearch(Dots.of(each.glass().toString())))
                        .toList();
        if (searches.stream().noneMatch(search -> search.finds(text, font))) {
            throw new AssertionError(
                    searches.stream().map(search -> search.missing(text, font)).collect(Collectors.joining("\n")));
        }
        return this;
    }

    /**
     * Requires the picture that a file holds as rows of {@code #} and {@code .}. With the system property {@code
     * dotpanel.accept} or the variable {@code DOTPANEL_ACCEPT} set to {@code true}, a file that is missing or differs is
     * written instead.
     */
    public PanelAssert matchesSnapshot(Path file) {
        new Snapshot(file).check(dots());
        return this;
    }

    /** Requires that no rule of the module has been broken, not even one that only warns. */
    public PanelAssert hasNoFindings() {
        List<Finding> findings =
                emulators().stream().flatMap(each -> each.findings().stream()).toList();
        if (!findings.isEmpty()) {
            throw new AssertionError("Expected no findings, but there "
                    + (findings.size() == 1 ? "is" : "are")
                    + findings.stream().map(finding -> "\n  " + finding).collect(Collectors.joining("", ":", "")));
        }
        return this;
    }

    /**
     * Runs an action, and requires that no frame takes more than this many bus writes. On an emulator the whole action
     * counts as one frame; on a {@link SketchRun}, each frame that the program draws is counted separately.
     */
    public PanelAssert writesAtMost(int budget, Runnable action) {
        long writes = frameWrites.applyAsLong(action);
        if (writes > budget) {
            throw new AssertionError("A frame took " + writes + " writes, but the budget is " + budget);
        }
        return this;
    }

    private Dots dots() {
        return Dots.of(picture.get());
    }

    private Emulator emulator() {
        List<Emulator> all = emulators();
        return all.get(all.size() - 1);
    }

    /** In the order of their opening. */
    private List<Emulator> emulators() {
        if (emulators == null) {
            throw new IllegalStateException("This check needs an emulator or a SketchRun, not a canvas or a bitmap");
        }
        return emulators.get();
    }

    private static void checkFits(Dots expected, int x, int y, Dots whole, Dots shown) {
        if (x < 0 || y < 0 || x > whole.width() - expected.width() || y > whole.height() - expected.height()) {
            throw new AssertionError("A picture of " + expected.size() + " at (" + x + ", " + y + ") does not fit in "
                    + whole.size() + ", which shows:\n\n" + shown);
        }
    }

    private PanelAssert check(Dots actual, Dots expected, int x, int y, Dots toAccept) {
        if (!actual.equals(expected)) {
            throw new AssertionError(actual.differenceFrom(expected, x, y) + "\nTo accept it, expect:\n\n" + toAccept);
        }
        return this;
    }
}
