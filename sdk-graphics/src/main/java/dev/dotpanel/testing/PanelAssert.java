package dev.dotpanel.testing;

import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.emulator.CharacterEmulator;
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
 * picture of the difference; one that passes returns this, for the next. Each looks at the panel as it is at that moment.
 *
 * <p>A check that makes no sense for its subject, such as findings of a canvas, throws {@link IllegalStateException}.
 */
public final class PanelAssert {
    private final Supplier<String> picture;
    private final @Nullable Supplier<Emulator> emulator;
    private final ToLongFunction<Runnable> frameWrites;

    private PanelAssert(Supplier<String> picture) {
        this.picture = picture;
        emulator = null;
        frameWrites = action -> emulator().writes();
    }

    private PanelAssert(Supplier<Emulator> emulator, ToLongFunction<Runnable> frameWrites) {
        picture = () -> emulator.get().glass().toString();
        this.emulator = emulator;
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
        return new PanelAssert(() -> emulator, action -> {
            long before = emulator.writes();
            action.run();
            return emulator.writes() - before;
        });
    }

    /** Starts checks of a running program's display. */
    public static PanelAssert assertThat(SketchRun run) {
        return new PanelAssert(run::emulator, run::mostWritesDuring);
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
     * Requires these rows on a character module, as separate strings or as one text block. CellComparison and rows that are left
     * out must be blank, and a whole row may stand between two {@code |}. A letter matches whether it comes from the ROM
     * or from CG RAM; {@code ¤} matches any glyph from CG RAM.
     */
    public PanelAssert showsText(String... rows) {
        if (!(emulator() instanceof CharacterEmulator characters)) {
            throw new IllegalStateException("Only a character module has rows of text; use containsText");
        }
        new CellComparison(characters).check(rows);
        return this;
    }

    /** Requires this text somewhere: in a row of a character module, or else in {@link Fonts#STANDARD}. */
    public PanelAssert containsText(String text) {
        if (emulator != null && emulator.get() instanceof CharacterEmulator characters) {
            new CellComparison(characters).checkContains(text);
            return this;
        }
        return containsText(text, Fonts.STANDARD);
    }

    /** Requires this text somewhere in this font, dark on light or light on dark, with nothing drawn through it. */
    public PanelAssert containsText(String text, Font font) {
        int margin = font.height();
        Canvas canvas =
                Canvas.create(font.width(text) + 2 * margin, ((int) text.lines().count() + 2) * margin);
        canvas.text(text, margin, margin, font);
        if (!canvas.toString().contains("#")) {
            throw new IllegalArgumentException("\"" + text + "\" has no dots to look for");
        }
        Dots wanted = Dots.of(canvas.toString()).inked();
        Dots actual = dots();
        if (!actual.contains(wanted) && !actual.contains(wanted.inverted())) {
            throw new AssertionError(
                    "\"" + text + "\", which looks like this:\n\n" + wanted + "\nis nowhere in:\n\n" + actual);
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
        List<Finding> findings = emulator().findings();
        if (!findings.isEmpty()) {
            throw new AssertionError("Expected no findings, but there "
                    + (findings.size() == 1 ? "is" : "are")
                    + findings.stream().map(finding -> "\n  " + finding).collect(Collectors.joining("", ":", "")));
        }
        return this;
    }

    /**
     * Runs an action and holds it to a budget of bus writes. On an emulator the whole action counts as one frame; on a
     * {@link SketchRun}, each frame that the action lets the program draw has the budget to itself.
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
        if (emulator == null) {
            throw new IllegalStateException("This check needs an emulator or a SketchRun, not a canvas or a bitmap");
        }
        return emulator.get();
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
