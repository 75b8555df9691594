package dev.dotpanel.render;

import dev.dotpanel.bus.Backlight;
import dev.dotpanel.catalog.Look;
import dev.dotpanel.emulator.Glass;

/**
 * Keeps a picture of a module up to date. For each frame: {@link #advance} by the time since the last, {@link #drive}
 * with the glass if it may have changed, and {@link #paint}, which touches only the dots that look different.
 */
public final class PanelRenderer {
    /** The contrast at which dots that are on are solid and those that are off can just be seen. */
    public static final double BEST_CONTRAST = 0.5;

    private static final double DIMMING_STEP = 0.0085;
    private static final double GHOST = 0.06;

    /** Changed dots this near each other are painted as one run, since each run has a cost of its own. */
    private static final int NEAR = 3;

    private final PanelLayout layout;
    private final PixelOrder order;
    private final int[] pixels;
    private final Housing housing;
    private final AxisProfile columns;
    private final AxisProfile rows;
    private final Crystal crystal;

    /** How dark each dot was painted, in a grid whose row 0 and column 0 stand for no dot. */
    private final int[] painted;

    private final int stride;
    private final int[] darkness = new int[256];
    /** A pixel by its dimming (high bits) and its darkness (low byte). */
    private final int[] palette = new int[(2 * AxisProfile.DIMMEST + 1) << 8];

    private Look look;
    private Backlight backlight = Backlight.ON;
    private Lag lag = Lag.NONE;
    private int shadow;
    private boolean housed;
    private boolean lit;
    private boolean turned;
    private int dirtyLeft;
    private int dirtyTop;
    private int dirtyRight;
    private int dirtyBottom;

    /** A renderer with no lag, the best contrast and the module's own colours. */
    public PanelRenderer(PanelLayout layout, PixelOrder order) {
        this.layout = layout;
        this.order = order;
        pixels = new int[layout.width() * layout.height()];
        housing = new Housing(layout, pixels, order);
        columns = new AxisProfile(layout.columns(), 0.6);
        rows = new AxisProfile(layout.rows(), 1);
        crystal = new Crystal(layout.columns().dots(), layout.rows().dots());
        stride = layout.columns().dots() + 1;
        painted = new int[stride * (layout.rows().dots() + 1)];
        look = layout.module().look();
        contrast(BEST_CONTRAST);
    }

    public PanelLayout layout() {
        return layout;
    }

    /** The picture, row after row. It is the same array for the renderer's whole life; do not write to it. */
    public int[] pixels() {
        return pixels;
    }

    /** Takes the colours of this look; the sizes stay those of the layout. */
    public void colors(Look look) {
        this.look = look;
        lit = false;
    }

    /** Turns the contrast knob, from 0, where nothing shows, to 1, where every dot is dark. */
    public void contrast(double contrast) {
        double turn = 2 * (Math.max(0, Math.min(1, contrast)) - BEST_CONTRAST);
        double on = turn < 0 ? 0.96 * (1 - turn * turn) : 0.96 + 0.04 * turn;
        double off = turn < 0 ? GHOST * Math.max(0, 1 + 3 * turn) : GHOST + 0.85 * turn * turn;
        for (int level = 0; level < 256; level++) {
            darkness[level] = (int) (255 * off + level * (on - off) + 0.5);
        }
        turned = true;
    }

    public void lag(Lag lag) {
        this.lag = lag;
    }

    /** Sets the levels that the dots turn towards from now on, and the backlight. */
    public void drive(Glass glass) {
        drive(glass, glass.backlight());
    }

    /** As {@link #drive(Glass)}, under another light than the glass says. */
    public void drive(Glass glass, Backlight backlight) {
        crystal.drive(glass);
        lit &= backlight == this.backlight;
        this.backlight = backlight;
        if (lag.onMillis() <= 0) {
            settle();
        }
    }

    /** Lets the liquid crystal turn for this long. */
    public void advance(double millis) {
        turned |= crystal.advance(Math.max(0, millis), lag);
    }

    /** Lets the liquid crystal turn all the way. */
    public void settle() {
        turned |= crystal.advance(0, Lag.NONE);
    }

    /** Whether time alone will change nothing more. */
    public boolean isSettled() {
        return !crystal.isMoving();
    }

    /** Brings the pixels up to date, and says whether any changed. If so, the dirty rectangle holds them all. */
    public boolean paint() {
        dirtyLeft = layout.width();
        dirtyTop = layout.height();
        dirtyRight = 0;
        dirtyBottom = 0;
        if (!housed) {
            housing.paint();
            markDirty(0, 0, layout.width(), layout.height());
        }
        for (int y = 0; turned && y < layout.rows().dots(); y++) {
            paintChangedDots(y);
        }
        if (!lit) {
            paintWholeGlass();
        }
        housed = true;
        lit = true;
        turned = false;
        return dirtyRight > 0;
    }

    public int dirtyX() {
        return dirtyLeft;
    }

    public int dirtyY() {
        return dirtyTop;
    }

    public int dirtyWidth() {
        return Math.max(0, dirtyRight - dirtyLeft);
    }

    public int dirtyHeight() {
        return Math.max(0, dirtyBottom - dirtyTop);
    }

    private void paintWholeGlass() {
        Tint tint = Tint.of(look, backlight);
        // The shadow lies on the reflector behind the dots, so light from behind washes it out.
        shadow = tint.isNegative() ? 22 : backlight == Backlight.OFF ? 62 : 36;
        for (int i = 0; i < palette.length; i++) {
            palette[i] = order.arrange(0xFF000000 | Colors.mix(tint.at(i & 0xFF), 0, (i >> 8) * DIMMING_STEP));
        }
        Axis x = layout.columns();
        Axis y = layout.rows();
        paintGlass(x.glassStart(), y.glassStart(), x.glassEnd(), y.glassEnd());
        housing.roundWindow();
    }

    private void paintChangedDots(int y) {
        int width = stride - 1;
        int first = -1;
        int last = 0;
        for (int x = 0, at = (y + 1) * stride + 1; x < width; x++, at++) {
            int dark = darkness[crystal.turned(y * width + x)];
            if (dark != painted[at]) {
                painted[at] = dark;
                first = first < 0 ? x : first;
                last = x;
            }
            if (first >= 0 && (x - last > NEAR || x == width - 1)) {
                paintDots(first, last, y);
                first = -1;
            }
        }
    }

    private void paintDots(int first, int last, int row) {
        if (lit) {
            Axis x = layout.columns();
            int top = layout.rows().start(row);
            int bottom = top + layout.rows().pitch() + rows.reach;
            paintGlass(x.start(first), top, x.start(last) + x.pitch() + columns.reach, bottom);
        }
    }

    private void paintGlass(int left, int top, int right, int bottom) {
        int width = layout.width();
        int[] picture = pixels;
        for (int y = top; y < bottom; y++) {
            int at = y * width + left;
            if (y == top || !rows.repeats[y]) {
                paintLine(y, left, right);
            } else if (right - left > 96) {
                System.arraycopy(picture, at - width, picture, at, right - left);
            } else {
                // In a browser, arraycopy costs more than this for a short stretch.
                for (int end = at + right - left; at < end; at++) {
                    picture[at] = picture[at - width];
                }
            }
        }
        markDirty(left, top, right, bottom);
    }

    private void paintLine(int y, int left, int right) {
        int[] picture = pixels;
        int[] dark = painted;
        boolean[] repeats = columns.repeats;
        int dotRow = rows.dot[y] * stride;
        int shadowRow = rows.shadowDot[y] * stride;
        int cover = rows.cover[y];
        int dimming = rows.dimming[y];
        int pixel = 0;
        for (int x = left, at = y * layout.width() + left; x < right; x++, at++) {
            if (x == left || !repeats[x]) {
                int ink = dark[dotRow + columns.dot[x]] * cover * columns.cover[x] >> 16;
                int cast = dark[shadowRow + columns.shadowDot[x]] * shadow * (255 - ink) >> 16;
                pixel = palette[(dimming + columns.dimming[x]) << 8 | (ink + cast)];
            }
            picture[at] = pixel;
        }
    }

    private void markDirty(int left, int top, int right, int bottom) {
        dirtyLeft = Math.min(dirtyLeft, left);
        dirtyTop = Math.min(dirtyTop, top);
        dirtyRight = Math.max(dirtyRight, right);
        dirtyBottom = Math.max(dirtyBottom, bottom);
    }
}
