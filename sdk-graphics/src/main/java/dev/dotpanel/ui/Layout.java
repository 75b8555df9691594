package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.font.Fonts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Divides a place into rows or columns. A plain size is dots on a canvas and cells on a text screen. For one layout on
 * both, use {@link #lines}, {@link #characters} or {@link #size}.
 *
 * <pre>{@code
 * Layout.rows(Layout.lines(1), Layout.REST, Layout.size(7, 1)).with(title, chart, bar).draw(canvas);
 * }</pre>
 *
 * <p>When those sizes do not fit, the gaps go first and then the largest parts shrink. Plain sizes are cut short. A widget
 * that is left with no room is reported on standard error.
 */
public final class Layout {
    /** The size of a part that shares equally, with any others like it, what the fixed parts leave. */
    public static final int REST = Sizes.REST;

    private final boolean across;
    private final int[] sizes;
    private final int gap;

    private Layout(boolean across, int[] sizes, int gap) {
        for (int size : sizes) {
            if (size < 0 && size != REST && !Sizes.isPair(size)) {
                throw new IllegalArgumentException("A part's size is 0 or more, or Layout.REST, not " + size);
            }
        }
        if (gap < 0 && !Sizes.isPair(gap)) {
            throw new IllegalArgumentException("A gap is 0 or more, not " + gap);
        }
        this.across = across;
        this.sizes = sizes;
        this.gap = gap;
    }

    /** The height of so many lines of text: 10 dots each on a canvas, and a row each on a text screen. */
    public static int lines(int count) {
        return size(count * Sizes.LINE, count);
    }

    /** The width of so many characters: 6 dots each on a canvas, and a cell each on a text screen. */
    public static int characters(int count) {
        return size(count * Sizes.CHARACTER, count);
    }

    /**
     * A size or a gap of so many dots on a canvas, and so many cells on a text screen. The result is a code like
     * {@link #REST}: do no sums with it.
     *
     * @throws IllegalArgumentException unless each is 0 to 16,383
     */
    public static int size(int dots, int cells) {
        return Sizes.pair(dots, cells);
    }

    /**
     * A widget that draws these one under another from the top, each on one line. If they do not all fit, it shows them a
     * page at a time, for 2.5 seconds each.
     */
    public static Widget stack(Widget... widgets) {
        List<Widget> all = List.of(widgets);
        return Widget.of(
                canvas -> oneLineEach(Pages.current(all, canvas.height() / Sizes.TIGHT_LINE, canvas::millisShown))
                        .draw(canvas),
                screen -> oneLineEach(Pages.current(all, screen.rows(), screen::millisShown))
                        .draw(screen));
    }

    private static Widget oneLineEach(List<Widget> widgets) {
        var heights = new int[widgets.size()];
        Arrays.fill(heights, lines(1));
        return rows(heights).with(widgets.toArray(new Widget[0]));
    }

    /** Rows of these heights, from the top. */
    public static Layout rows(int... heights) {
        return new Layout(false, heights.clone(), 0);
    }

    /** Columns of these widths, from the left. */
    public static Layout columns(int... widths) {
        return new Layout(true, widths.clone(), 0);
    }

    /** This layout with so much space between each part and the next. */
    public Layout gap(int size) {
        return new Layout(across, sizes, size);
    }

    /**
     * A widget that draws these in the parts, in order. It can go into another layout.
     *
     * @throws IllegalArgumentException unless there is one for each part
     */
    public Widget with(Widget... widgets) {
        List<Widget> contents = List.of(widgets);
        if (contents.size() != sizes.length) {
            throw new IllegalArgumentException(
                    "The layout has " + sizes.length + " parts, but " + contents.size() + " widgets were given");
        }
        return Widget.of(
                canvas -> {
                    List<Canvas> parts = split(canvas, asMeant(contents));
                    for (int i = 0; i < sizes.length; i++) {
                        contents.get(i).draw(parts.get(i));
                    }
                },
                screen -> {
                    List<TextScreen> parts = split(screen);
                    for (int i = 0; i < sizes.length; i++) {
                        contents.get(i).draw(parts.get(i));
                    }
                });
    }

    /** The sizes for a canvas. If text is given too few dots for any letter, the sizes were meant as cells. */
    private Sizes asMeant(List<Widget> contents) {
        var given = new Sizes(across, sizes, gap);
        for (int i = 0; i < sizes.length; i++) {
            if (sizes[i] > 0
                    && sizes[i] < (across ? Sizes.CHARACTER : Fonts.TINY.ascent())
                    && isText(contents.get(i))) {
                return given.fromCells();
            }
        }
        return given;
    }

    /** A blank label is not: it is how a gap of one's own is made. */
    private static boolean isText(Widget widget) {
        return widget instanceof Label label
                ? !label.isBlank()
                : widget instanceof TextBox
                        || widget instanceof Marquee
                        || widget instanceof Row
                        || widget instanceof BigDigits;
    }

    /** The parts of a canvas as regions, to draw on yourself. */
    public List<Canvas> split(Canvas canvas) {
        return split(canvas, new Sizes(across, sizes, gap));
    }

    private List<Canvas> split(Canvas canvas, Sizes wanted) {
        int[] edges = wanted.place(across ? canvas.width() : canvas.height(), false);
        return regions(edges, canvas.width(), canvas.height(), canvas::region);
    }

    /** The parts of a text screen as regions, to draw on yourself. */
    public List<TextScreen> split(TextScreen screen) {
        int room = across ? screen.columns() : screen.rows();
        var wanted = new Sizes(across, sizes, gap);
        int[] edges = (wanted.areDots(room) ? wanted.fromDots() : wanted).place(room, true);
        return regions(edges, screen.columns(), screen.rows(), screen::region);
    }

    private interface Regions<T> {
        T region(int x, int y, int width, int height);
    }

    private <T> List<T> regions(int[] edges, int width, int height, Regions<T> whole) {
        var parts = new ArrayList<T>();
        for (int i = 0; i < edges.length; i += 2) {
            int size = edges[i + 1] - edges[i];
            parts.add(across ? whole.region(edges[i], 0, size, height) : whole.region(0, edges[i], width, size));
        }
        return List.copyOf(parts);
    }
}
