package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;
import java.util.ArrayList;
import java.util.List;

/**
 * Divides a place into rows or columns. Sizes are dots on a canvas and cells on a text screen.
 *
 * <pre>{@code
 * Layout.rows(10, Layout.REST, 7).gap(2).with(title, chart, bar).draw(canvas);
 * }</pre>
 */
public final class Layout {
    /** The size of a part that shares equally, with any others like it, what the fixed parts leave. */
    public static final int REST = -1;

    private final boolean across;
    private final int[] sizes;
    private final int gap;

    private Layout(boolean across, int[] sizes, int gap) {
        for (int size : sizes) {
            if (size < 0 && size != REST) {
                throw new IllegalArgumentException("A part's size is 0 or more, or Layout.REST, not " + size);
            }
        }
        if (gap < 0) {
            throw new IllegalArgumentException("A gap is 0 or more, not " + gap);
        }
        this.across = across;
        this.sizes = sizes;
        this.gap = gap;
    }

    /** Rows of these heights, from the top. Where they do not all fit, the last are cut short. */
    public static Layout rows(int... heights) {
        return new Layout(false, heights.clone(), 0);
    }

    /** Columns of these widths, from the left. Where they do not all fit, the last are cut short. */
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
        return new Widget() {
            @Override
            public void draw(Canvas canvas) {
                List<Canvas> parts = split(canvas);
                for (int i = 0; i < sizes.length; i++) {
                    contents.get(i).draw(parts.get(i));
                }
            }

            @Override
            public void draw(TextScreen screen) {
                List<TextScreen> parts = split(screen);
                for (int i = 0; i < sizes.length; i++) {
                    contents.get(i).draw(parts.get(i));
                }
            }
        };
    }

    /** The parts of a canvas as regions, to draw on yourself. */
    public List<Canvas> split(Canvas canvas) {
        return split(canvas.width(), canvas.height(), canvas::region);
    }

    /** The parts of a text screen as regions, to draw on yourself. */
    public List<TextScreen> split(TextScreen screen) {
        return split(screen.columns(), screen.rows(), screen::region);
    }

    private interface Regions<T> {
        T region(int x, int y, int width, int height);
    }

    private <T> List<T> split(int width, int height, Regions<T> whole) {
        int room = across ? width : height;
        int spare = room;
        int sharers = 0;
        for (int i = 0; i < sizes.length; i++) {
            spare -= Math.min(spare, i == 0 ? 0 : gap);
            spare -= Math.min(spare, Math.max(0, sizes[i]));
            sharers += sizes[i] == REST ? 1 : 0;
        }
        var parts = new ArrayList<T>();
        int at = 0;
        for (int size : sizes) {
            if (size == REST) {
                size = spare / sharers--;
                spare -= size;
            }
            size = Math.min(size, room - at);
            parts.add(across ? whole.region(at, 0, size, height) : whole.region(0, at, width, size));
            at += size + Math.min(gap, room - at - size);
        }
        return List.copyOf(parts);
    }
}
