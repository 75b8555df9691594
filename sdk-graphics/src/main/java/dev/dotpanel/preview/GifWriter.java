package dev.dotpanel.preview;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Streams a looping GIF in which each frame holds only the pixels that changed. */
final class GifWriter implements Closeable {
    private static final String FORMAT = "javax_imageio_gif_image_1.0";
    private static final int LONGEST_DELAY = 0xFFFF;

    private final OutputStream file;
    private final ImageOutputStream out;
    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final int width;
    private final int[] shown;
    private boolean begun;

    GifWriter(OutputStream file, int width, int height) throws IOException {
        this.file = file;
        this.width = width;
        shown = new int[width * height];
        out = new MemoryCacheImageOutputStream(file);
        writer.setOutput(out);
        writer.prepareWriteSequence(null);
    }

    /** Adds a frame of ARGB pixels. One that is less than half opaque keeps what the frame before had there. */
    void add(int[] pixels, long centiseconds) throws IOException {
        // The first frame sets the size of the whole.
        int left = begun ? width : 0;
        int right = begun ? 0 : width - 1;
        int top = begun ? pixels.length : 0;
        int bottom = begun ? 0 : pixels.length / width - 1;
        var counts = new HashMap<Integer, Integer>();
        for (int i = 0; i < pixels.length; i++) {
            if (isNew(pixels, i)) {
                left = Math.min(left, i % width);
                right = Math.max(right, i % width);
                top = Math.min(top, i / width);
                bottom = Math.max(bottom, i / width);
                counts.merge(pixels[i] | 0xFF000000, 1, Integer::sum);
            }
        }
        left = Math.min(left, right);
        top = Math.min(top, bottom);
        int[] palette = commonest(counts);
        var colors = new IndexColorModel(8, palette.length, palette, 0, false, 0, DataBufferByte.TYPE_BYTE);
        var patch = new BufferedImage(right - left + 1, bottom - top + 1, BufferedImage.TYPE_BYTE_INDEXED, colors);
        byte[] indices = ((DataBufferByte) patch.getRaster().getDataBuffer()).getData();
        var nearest = new HashMap<Integer, Byte>();
        for (int i = 0; i < indices.length; i++) {
            int at = (top + i / patch.getWidth()) * width + left + i % patch.getWidth();
            if (isNew(pixels, at)) {
                indices[i] = nearest.computeIfAbsent(pixels[at], color -> nearest(palette, color));
                shown[at] = pixels[at];
            }
        }
        writer.writeToSequence(new IIOImage(patch, null, metadata(patch, left, top, centiseconds)), null);
        out.flush();
        begun = true;
    }

    private boolean isNew(int[] pixels, int at) {
        return pixels[at] != shown[at] && pixels[at] >>> 24 >= 128;
    }

    /** Entry 0 is transparent. The colours that lose out are those of softened edges, which nobody misses. */
    private static int[] commonest(Map<Integer, Integer> counts) {
        var colors = counts.keySet().stream()
                .sorted(Comparator.<Integer, Integer>comparing(counts::get).reversed())
                .toList();
        int size = 4;
        while (size < 256 && size <= colors.size()) {
            size *= 2;
        }
        int[] palette = new int[size];
        int used = 1;
        // When colours are short, one that is close to a colour already taken waits for the second round.
        for (int apart : colors.size() < size ? new int[] {1} : new int[] {150, 12, 1}) {
            for (int i = 0; i < colors.size() && used < size; i++) {
                int color = colors.get(i);
                if (used == 1 || distance(palette[nearest(palette, color) & 0xFF], color) >= apart) {
                    palette[used++] = color;
                }
            }
        }
        return palette;
    }

    private static byte nearest(int[] palette, int color) {
        int best = 1;
        for (int i = 2; i < palette.length && palette[i] != 0; i++) {
            if (distance(palette[i], color) < distance(palette[best], color)) {
                best = i;
            }
        }
        return (byte) best;
    }

    private static int distance(int one, int other) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = (one >> shift & 0xFF) - (other >> shift & 0xFF);
            sum += difference * difference;
        }
        return sum;
    }

    private IIOMetadata metadata(BufferedImage patch, int left, int top, long centiseconds) throws IOException {
        var root = new IIOMetadataNode(FORMAT);
        root.appendChild(node(
                "ImageDescriptor",
                Map.of(
                        "imageLeftPosition",
                        left,
                        "imageTopPosition",
                        top,
                        "imageWidth",
                        patch.getWidth(),
                        "imageHeight",
                        patch.getHeight(),
                        "interlaceFlag",
                        "FALSE")));
        root.appendChild(node(
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod", "doNotDispose",
                        "userInputFlag", "FALSE",
                        "transparentColorFlag", "TRUE",
                        "delayTime", Math.min(LONGEST_DELAY, centiseconds),
                        "transparentColorIndex", 0)));
        if (!begun) {
            var loop = node("ApplicationExtension", Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
            loop.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
        }
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(patch), null);
        metadata.mergeTree(FORMAT, root);
        return metadata;
    }

    private static IIOMetadataNode node(String name, Map<String, Object> attributes) {
        var node = new IIOMetadataNode(name);
        attributes.forEach((key, value) -> node.setAttribute(key, value.toString()));
        return node;
    }

    @Override
    public void close() throws IOException {
        try (file;
                out) {
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }
}
