package dev.dotpanel.preview;

import dev.dotpanel.catalog.Look;
import dev.dotpanel.render.Lag;
import dev.dotpanel.render.PanelLayout;
import dev.dotpanel.render.PanelRenderer;
import dev.dotpanel.render.PixelOrder;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import javax.swing.JComponent;

/** Shows a live panel as large as it fits, pixel for pixel of the screen whatever its scale. */
@SuppressWarnings("serial")
final class PanelComponent extends JComponent {
    private static final int PADDING = 20;

    private final PacedEmulator panel;
    private final Look look;
    private Lag lag;
    private PanelRenderer renderer;
    private BufferedImage image;
    private double scale = 1;
    private long then = System.nanoTime();

    PanelComponent(PacedEmulator panel, Look look, Lag lag) {
        this.panel = panel;
        this.look = look;
        this.lag = lag;
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        int width =
                Math.min(screen.width * 9 / 10, Math.min(1300, panel.module().width() * 8));
        PanelLayout layout = PanelLayout.fitting(panel.module(), width, Math.min(screen.height * 7 / 10, 500));
        renderer = renderer(layout);
        image = PanelPng.imageOf(renderer);
        setPreferredSize(new Dimension(layout.width() + 2 * PADDING, layout.height() + 2 * PADDING));
    }

    private PanelRenderer renderer(PanelLayout layout) {
        var fresh = new PanelRenderer(layout, PixelOrder.ARGB);
        fresh.colors(look);
        fresh.drive(panel.glass());
        fresh.lag(lag);
        fresh.paint();
        return fresh;
    }

    void lag(Lag lag) {
        this.lag = lag;
        renderer.lag(lag);
    }

    void tick() {
        long now = System.nanoTime();
        renderer.advance((now - then) / 1e6);
        then = now;
        renderer.drive(panel.glass());
        if (renderer.paint()) {
            repaint(
                    (int) ((left() + renderer.dirtyX()) / scale) - 1,
                    (int) ((top() + renderer.dirtyY()) / scale) - 1,
                    (int) (renderer.dirtyWidth() / scale) + 3,
                    (int) (renderer.dirtyHeight() / scale) + 3);
            // X11 holds drawing back until the next event otherwise.
            getToolkit().sync();
        }
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        var pen = (Graphics2D) graphics.create();
        AffineTransform toScreen = pen.getTransform();
        scale = toScreen.getScaleX();
        PanelLayout layout = PanelLayout.fitting(
                panel.module(), (int) ((getWidth() - PADDING) * scale), (int) ((getHeight() - PADDING) * scale));
        if (layout.width() != image.getWidth()) {
            renderer = renderer(layout);
            image = PanelPng.imageOf(renderer);
            repaint();
        }
        pen.setTransform(AffineTransform.getTranslateInstance(
                Math.rint(toScreen.getTranslateX()), Math.rint(toScreen.getTranslateY())));
        pen.drawImage(image, left(), top(), null);
        pen.dispose();
    }

    private int left() {
        return (int) (getWidth() * scale - image.getWidth()) / 2;
    }

    private int top() {
        return (int) (getHeight() * scale - image.getHeight()) / 2;
    }
}
