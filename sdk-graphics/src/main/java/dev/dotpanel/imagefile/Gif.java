package dev.dotpanel.imagefile;

import dev.dotpanel.raster.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Reads a GIF's whole frames. The file holds patches, each laid over what went before. It is decoded here because the
 * browser has no ImageIO, and its own decoder gives only the first frame.
 */
final class Gif {
    private static final int CLEARED_AFTER = 2;
    private static final int UNDONE_AFTER = 3;
    private static final int HEADER = 13;
    private static final int PATCH_HEADER = 10;

    /** What the block before a patch says of it. The transparent colour is -1 if there is none. */
    private record Control(int disposal, int centiseconds, int transparent) {
        static final Control NONE = new Control(0, 0, -1);
    }

    private record Patch(int offset, int left, int top, int width, int height, Control control) {}

    private final ByteBuffer file;
    private final List<Patch> patches = new ArrayList<>();
    private int width;
    private int height;

    private Gif(byte[] bytes) {
        file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    static Frames read(byte[] bytes) throws IOException {
        try {
            var gif = new Gif(bytes);
            gif.findPatches();
            return gif.frames();
        } catch (IndexOutOfBoundsException e) {
            throw new IOException("the GIF data is damaged or cut off", e);
        }
    }

    private void findPatches() throws IOException {
        width = file.getChar(6);
        height = file.getChar(8);
        Control control = Control.NONE;
        int at = HEADER + 3 * colours(file.get(10));
        while (file.get(at) != ';' && patches.size() <= ImageLimits.MOST_FRAMES) {
            if (file.get(at) == ',') {
                var patch = new Patch(
                        at,
                        file.getChar(at + 1),
                        file.getChar(at + 3),
                        file.getChar(at + 5),
                        file.getChar(at + 7),
                        control);
                patches.add(patch);
                width = Math.max(width, patch.left + patch.width);
                height = Math.max(height, patch.top + patch.height);
                control = Control.NONE;
                at += PATCH_HEADER + 3 * colours(file.get(at + 9)) + 1;
            } else if (file.get(at) == '!') {
                if (unsigned(at + 1) == 0xF9) {
                    int flags = file.get(at + 3);
                    control =
                            new Control(flags >> 2 & 7, file.getChar(at + 4), (flags & 1) != 0 ? unsigned(at + 6) : -1);
                }
                at += 2;
            } else {
                throw new IOException("the GIF data is damaged at byte " + at);
            }
            while (file.get(at) != 0) {
                at += 1 + unsigned(at);
            }
            at++;
        }
        if (patches.isEmpty()) {
            throw new IOException("the GIF holds no picture");
        }
    }

    private Frames frames() throws IOException {
        ImageLimits.check(width, height, patches.size());
        ImageLimits.checkAgainstFile(width, height, file.limit(), "GIF");
        ImageLimits.checkFramesAgainstFile(claimedPixels(), file.limit(), "GIF");
        var rasters = new ArrayList<Raster>();
        var millis = new ArrayList<Integer>();
        int[] screen = new int[width * height];
        for (Patch patch : patches) {
            int[] before = patch.control.disposal == UNDONE_AFTER ? screen.clone() : screen;
            lay(patch, screen);
            rasters.add(Raster.ofArgb(width, height, screen));
            // Browsers show a frame of less than 20 ms for 100 ms, and files are made to look right in browsers.
            int time = patch.control.centiseconds < 2 ? 100 : 10 * patch.control.centiseconds;
            millis.add(patches.size() == 1 ? 0 : time);
            screen = before;
            for (int y = patch.top; patch.control.disposal == CLEARED_AFTER && y < patch.top + patch.height; y++) {
                Arrays.fill(screen, y * width + patch.left, y * width + patch.left + patch.width, 0);
            }
        }
        return new Frames(rasters, millis, List.of());
    }

    /** A patch outside the header's size may be damage that has enlarged every frame, so whole frames then count. */
    private long claimedPixels() {
        boolean enlarged = width != file.getChar(6) || height != file.getChar(8);
        long pixels = 0;
        for (Patch patch : patches) {
            pixels += enlarged ? (long) width * height : (long) patch.width * patch.height;
        }
        return pixels;
    }

    private void lay(Patch patch, int[] screen) throws IOException {
        byte flags = file.get(patch.offset + 9);
        int own = colours(flags);
        int[] palette = own > 0 ? palette(patch.offset + PATCH_HEADER, own) : palette(HEADER, colours(file.get(10)));
        int at = patch.offset + PATCH_HEADER + 3 * own;
        byte[] pixels = LzwDecoder.decode(joinedBlocks(at + 1), file.get(at), patch.width * patch.height);
        boolean interlaced = (flags & 0x40) != 0;
        for (int row = 0; row < patch.height; row++) {
            int start = (patch.top + (interlaced ? interlaced(row, patch.height) : row)) * width + patch.left;
            for (int x = 0, i = row * patch.width; x < patch.width && i < pixels.length; x++, i++) {
                if ((pixels[i] & 0xFF) != patch.control.transparent) {
                    screen[start + x] = palette[pixels[i] & 0xFF];
                }
            }
        }
    }

    /** The rows come in four passes: every 8th from 0, every 8th from 4, every 4th from 2 and every 2nd from 1. */
    private static int interlaced(int row, int height) {
        int first = (height + 7) / 8;
        int second = (height + 3) / 4;
        int third = (height + 1) / 2;
        if (row < second) {
            return row < first ? 8 * row : 8 * (row - first) + 4;
        }
        return row < third ? 4 * (row - second) + 2 : 2 * (row - third) + 1;
    }

    /** A file with no palette is black and white. */
    private int[] palette(int start, int count) {
        int[] argb = new int[256];
        Arrays.fill(argb, 0xFF000000);
        argb[1] = 0xFFFFFFFF;
        for (int i = 0, at = start; i < count; i++, at += 3) {
            argb[i] = 0xFF000000 | unsigned(at) << 16 | unsigned(at + 1) << 8 | unsigned(at + 2);
        }
        return argb;
    }

    private byte[] joinedBlocks(int start) {
        var data = new ByteArrayOutputStream();
        for (int at = start; file.get(at) != 0; at += 1 + unsigned(at)) {
            data.write(file.array(), at + 1, unsigned(at));
        }
        return data.toByteArray();
    }

    private int unsigned(int at) {
        return file.get(at) & 0xFF;
    }

    private static int colours(byte flags) {
        return flags < 0 ? 2 << (flags & 7) : 0;
    }
}
