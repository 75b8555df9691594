package dev.dotpanel.preview;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Look;
import dev.dotpanel.emulator.Glass;
import dev.dotpanel.render.PanelLayout;
import dev.dotpanel.render.PanelRenderer;
import dev.dotpanel.render.PixelOrder;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBufferInt;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Saves pictures as PNG. */
public final class PanelPng {
    private static final int PITCH = 6;

    private PanelPng() {}

    /** Saves the module as it looks with this glass, once the liquid crystal has settled. */
    public static void write(LcdModule module, Glass glass, Path file) throws IOException {
        write(module, module.look(), glass, file);
    }

    static void write(LcdModule module, Look colors, Glass glass, Path file) throws IOException {
        var renderer = new PanelRenderer(PanelLayout.withPitch(module, PITCH), PixelOrder.ARGB);
        renderer.colors(colors);
        renderer.drive(glass);
        renderer.paint();
        Files.write(file, encode(imageOf(renderer)));
    }

    /** The bytes of a PNG file. */
    public static byte[] encode(BufferedImage image) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        }
        return bytes.toByteArray();
    }

    /** An image that shares the renderer's ARGB pixels. */
    static BufferedImage imageOf(PanelRenderer renderer) {
        ColorModel argb = ColorModel.getRGBdefault();
        var samples = argb.createCompatibleSampleModel(
                renderer.layout().width(), renderer.layout().height());
        var data = new DataBufferInt(renderer.pixels(), renderer.pixels().length);
        return new BufferedImage(argb, Raster.createWritableRaster(samples, data, null), false, null);
    }
}
