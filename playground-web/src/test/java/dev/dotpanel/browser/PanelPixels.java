package dev.dotpanel.browser;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.TimeoutError;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.render.PanelLayout;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import javax.imageio.ImageIO;

/** The picture of a module, read back dot by dot as an eye would. */
public record PanelPixels(LcdModule module, BufferedImage image) {
    /** What a panel's canvas holds now. */
    public static PanelPixels of(LcdModule module, Locator canvas) {
        String url = (String) canvas.evaluate("canvas => canvas.toDataURL()");
        byte[] png = Base64.getDecoder().decode(url.substring(url.indexOf(',') + 1));
        try {
            return new PanelPixels(module, ImageIO.read(new ByteArrayInputStream(png)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits, through the lag of the liquid crystal, for these rows to be the picture's top-left part. */
    public static void await(LcdModule module, Locator canvas, String rows) {
        String[] seen = {""};
        int width = rows.indexOf('\n');
        try {
            canvas.page().waitForCondition(() -> {
                seen[0] = of(module, canvas).dots(width, rows.length() / (width + 1));
                return seen[0].equals(rows);
            });
        } catch (TimeoutError e) {
            throw new AssertionError("Expected the panel to show\n" + rows + "but it shows\n" + seen[0], e);
        }
    }

    /** Rows of # for dark dots and . for light ones; empty if the picture is not of this module. */
    public String dots(int width, int height) {
        var rows = new StringBuilder();
        for (int y = 0; pitch() > 0 && y < height; y++) {
            for (int x = 0; x < width; x++) {
                rows.append((color(x, y) >> 8 & 0xFF) < 110 ? '#' : '.');
            }
            rows.append('\n');
        }
        return rows.toString();
    }

    /** 0xRRGGBB in the middle of a dot. */
    public int color(int x, int y) {
        PanelLayout layout = PanelLayout.withPitch(module, pitch());
        int inset = (pitch() - 1) / 2;
        return image.getRGB(layout.columns().start(x) + inset, layout.rows().start(y) + inset) & 0xFFFFFF;
    }

    /** Pixels from one dot to the next, or 0 if the picture is not of this module. */
    public int pitch() {
        int pitch = PanelLayout.fitting(module, image.getWidth(), image.getHeight())
                .columns()
                .pitch();
        return PanelLayout.withPitch(module, pitch).width() == image.getWidth() ? pitch : 0;
    }
}
