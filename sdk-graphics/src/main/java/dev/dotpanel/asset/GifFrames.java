package dev.dotpanel.asset;

import dev.dotpanel.raster.Raster;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageReader;

/** Builds a GIF's whole frames. ImageIO gives only the patches that the file holds, each laid over what went before. */
final class GifFrames {
    private static final int CLEARED_AFTER = 2;
    private static final int UNDONE_AFTER = 3;

    private record Patch(int left, int top, int width, int height, int disposal, int centiseconds) {}

    private GifFrames() {}

    static ImageFile read(ImageReader reader, byte[] bytes) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        List<Patch> patches = patches(file);
        int width = file.getChar(6);
        int height = file.getChar(8);
        for (Patch patch : patches) {
            width = Math.max(width, patch.left + patch.width);
            height = Math.max(height, patch.top + patch.height);
        }
        ImageLimits.check(width, height, patches.size());
        var frames = new ArrayList<Raster>();
        var delays = new ArrayList<Duration>();
        int[] screen = new int[width * height];
        for (Patch patch : patches) {
            int[] before = patch.disposal == UNDONE_AFTER ? screen.clone() : screen;
            lay(reader.read(frames.size()), screen, patch.top * width + patch.left, width);
            frames.add(Raster.ofArgb(width, height, screen));
            // Browsers show a frame of less than 20 ms for 100 ms, and files are made to look right in browsers.
            int millis = patch.centiseconds < 2 ? 100 : 10 * patch.centiseconds;
            delays.add(patches.size() == 1 ? Duration.ZERO : Duration.ofMillis(millis));
            screen = before;
            for (int y = patch.top; patch.disposal == CLEARED_AFTER && y < patch.top + patch.height; y++) {
                Arrays.fill(screen, y * width + patch.left, y * width + patch.left + patch.width, 0);
            }
        }
        return ImageFile.of(frames, delays);
    }

    private static void lay(BufferedImage patch, int[] screen, int corner, int stride) {
        int[] row = new int[patch.getWidth()];
        for (int y = 0; y < patch.getHeight(); y++) {
            patch.getRGB(0, y, row.length, 1, row, 0, row.length);
            for (int x = 0; x < row.length; x++) {
                if (row[x] >>> 24 != 0) {
                    screen[corner + y * stride + x] = row[x];
                }
            }
        }
    }

    /** Walks the blocks to the trailer. ImageIO would take a file that is cut off for one with fewer frames. */
    private static List<Patch> patches(ByteBuffer file) throws IOException {
        var patches = new ArrayList<Patch>();
        int disposal = 0;
        int centiseconds = 0;
        int at = 13 + paletteSize(file.get(10));
        while (file.get(at) != ';' && patches.size() <= ImageLimits.MOST_FRAMES) {
            if (file.get(at) == ',') {
                patches.add(new Patch(
                        file.getChar(at + 1),
                        file.getChar(at + 3),
                        file.getChar(at + 5),
                        file.getChar(at + 7),
                        disposal,
                        centiseconds));
                disposal = 0;
                centiseconds = 0;
                at += 11 + paletteSize(file.get(at + 9));
            } else if (file.get(at) == '!') {
                if (file.get(at + 1) == (byte) 0xF9) {
                    disposal = file.get(at + 3) >> 2 & 7;
                    centiseconds = file.getChar(at + 4);
                }
                at += 2;
            } else {
                throw new IOException("the GIF data is damaged at byte " + at);
            }
            while (file.get(at) != 0) {
                at += 1 + (file.get(at) & 0xFF);
            }
            at++;
        }
        if (patches.isEmpty()) {
            throw new IOException("the GIF holds no picture");
        }
        return patches;
    }

    private static int paletteSize(byte flags) {
        return flags < 0 ? 6 << (flags & 7) : 0;
    }
}
